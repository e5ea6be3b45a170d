package org.hopsbench.mine.level;

/** A matching operator at work on one thread. It may miss an occurrence, but never invents one. */
public interface Matcher {
    /** The questions about one pattern. Those about several patterns alternate. */
    interface Trial {
        /** Asked about graphs in ascending order. */
        boolean occursIn(int graph);

        /** The pattern proved frequent. */
        default void succeed() {}
    }

    /** The candidate has at least one edge. */
    Trial trial(Candidate candidate);
}
