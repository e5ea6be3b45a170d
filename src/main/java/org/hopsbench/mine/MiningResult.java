package org.hopsbench.mine;

import java.util.List;

/** The patterns that a miner found, and how it ended. Immutable. */
public final class MiningResult {
    /** Why a miner stopped. */
    public enum Ending {
        FINISHED,
        /** The patterns so far are sound. They include all that the miner would find with fewer edges than the last. */
        TIME_BUDGET,
        /** There are more patterns than were asked for. Those reported are as after {@link #TIME_BUDGET}. */
        PATTERN_CAP
    }

    private final List<FrequentPattern> patterns;
    private final Ending ending;

    public MiningResult(List<? extends FrequentPattern> patterns, Ending ending) {
        this.patterns = List.copyOf(patterns);
        this.ending = ending;
    }

    /** By number of edges, then of vertices, then by canonical form. */
    public List<FrequentPattern> patterns() {
        return patterns;
    }

    public Ending ending() {
        return ending;
    }
}
