package org.hopsbench.feature;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * What is known about the patterns of one graph. A pattern is tested only if no earlier answer implies its own.
 *
 * <p>A success is passed down to all parents at once. A failure concerns most of the poset, so it is not passed up, but
 * looked for when a pattern is asked about. The tests are those of the thesis, without its pass over the poset for each
 * graph. Each thread owns an instance.
 */
final class PatternStates {
    private static final byte OPEN = 0;
    private static final byte PRESENT = 1;
    private static final byte ABSENT = 2;

    final Poset poset;
    private final byte[] state;
    /** The number of failures so far when the pattern was last found open. */
    private final long[] openAt;

    private long failures;
    private long tests;
    private IntPredicate operator = pattern -> false;

    PatternStates(Poset poset) {
        this.poset = poset;
        state = new byte[poset.size()];
        openAt = new long[poset.size()];
    }

    void turnTo(IntPredicate graph) {
        operator = graph;
        Arrays.fill(state, OPEN);
        failures++;
    }

    /** In all graphs so far. */
    long tests() {
        return tests;
    }

    boolean isOpen(int pattern) {
        return state[pattern] == OPEN && !isRefuted(pattern);
    }

    boolean holds(int pattern) {
        if (isOpen(pattern)) {
            if (test(pattern)) {
                confirm(pattern);
            } else {
                state[pattern] = ABSENT;
                failures++;
            }
        }
        return state[pattern] == PRESENT;
    }

    /** Asks the operator, and deduces nothing. */
    boolean test(int pattern) {
        tests++;
        return operator.test(pattern);
    }

    private void confirm(int pattern) {
        state[pattern] = PRESENT;
        for (int parent : poset.parents[pattern]) {
            if (state[parent] != PRESENT) {
                confirm(parent);
            }
        }
    }

    private boolean isRefuted(int pattern) {
        if (openAt[pattern] == failures) {
            return false;
        }
        // Most patterns have a parent that is known to be absent, which saves the search below the others.
        for (int parent : poset.parents[pattern]) {
            if (state[parent] == ABSENT) {
                state[pattern] = ABSENT;
                return true;
            }
        }
        for (int parent : poset.parents[pattern]) {
            if (state[parent] == ABSENT || (state[parent] == OPEN && isRefuted(parent))) {
                state[pattern] = ABSENT;
                return true;
            }
        }
        openAt[pattern] = failures;
        return false;
    }
}
