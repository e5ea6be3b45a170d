package org.hopsbench.feature;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The order in which patterns are tested to get a graph's whole vector. All give the same vector, and none tests a
 * pattern twice.
 *
 * @see "Welke 2019, Algorithms 6.1 and 6.2"
 */
public enum Strategy {
    /** Every pattern. */
    BRUTE_FORCE,
    /** Those whose parents all occur. */
    LEVELWISE,
    /** Depth first, so that a large pattern that occurs answers for many small ones. */
    GREEDY,
    /** By halving the longest open chain. */
    BINARY_SEARCH;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The work for one graph after another, on the thread that owns the states. */
    Supplier<Bits> on(PatternStates states) {
        return switch (this) {
            case BRUTE_FORCE ->
                () -> {
                    BitSet found = new BitSet();
                    IntStream.range(0, states.poset.size()).filter(states::test).forEach(found::set);
                    return new Bits(found);
                };
            case LEVELWISE -> () -> sweep(states, pattern -> {});
            case GREEDY -> () -> sweep(states, pattern -> climb(states, pattern));
            case BINARY_SEARCH -> {
                Chains chains = new Chains(states);
                yield () -> sweep(states, chains::bisect);
            }
        };
    }

    /** Visits the patterns in order, but only those with a parent that occurs. */
    private static Bits sweep(PatternStates states, IntConsumer explore) {
        long[] reached = Arrays.copyOf(states.poset.roots.toLongArray(), states.poset.size() / Long.SIZE + 1);
        BitSet found = new BitSet();
        for (int word = 0; word < reached.length; word++) {
            while (reached[word] != 0) {
                int pattern = word * Long.SIZE + Long.numberOfTrailingZeros(reached[word]);
                reached[word] &= reached[word] - 1;
                if (states.isOpen(pattern)) {
                    explore.accept(pattern);
                }
                if (states.holds(pattern)) {
                    found.set(pattern);
                    for (int child : states.poset.children[pattern]) {
                        reached[child / Long.SIZE] |= 1L << child;
                    }
                }
            }
        }
        return new Bits(found);
    }

    private static void climb(PatternStates states, int pattern) {
        if (states.isOpen(pattern) && states.holds(pattern)) {
            for (int child : states.poset.children[pattern]) {
                climb(states, child);
            }
        }
    }
}
