package org.hopsbench.internal.structure;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Whether a graph has a Hamiltonian path, as far as its blocks tell in O(n + m).
 *
 * <p>A path passes each articulation vertex once, so the blocks must form a chain. In a cactus that suffices if each
 * cycle can be entered and left at neighbours. Other chains are left open, since a single block is NP-hard.
 *
 * @see "Welke 2019, Appendix A"
 */
public enum Traceability {
    TRACEABLE,
    UNTRACEABLE,
    UNDECIDED;

    static Traceability of(BlockCensus census) {
        if (census.components != 1 || Arrays.stream(census.blocksAt).anyMatch(blocks -> blocks > 2)) {
            return UNTRACEABLE;
        }
        boolean adjacent = true;
        for (BlockCensus.Block block : census.blocks) {
            IntPredicate articulation = i -> census.blocksAt[block.members().getInt(i)] > 1;
            long articulations = IntStream.range(0, block.members().size())
                    .filter(articulation)
                    .count();
            if (articulations > 2) {
                return UNTRACEABLE;
            }
            IntList ends = block.ends();
            adjacent &= articulations < 2
                    || IntStream.range(0, block.edges())
                            .anyMatch(edge -> articulation.test(ends.getInt(2 * edge))
                                    && articulation.test(ends.getInt(2 * edge + 1)));
        }
        if (!census.isCactus()) {
            return UNDECIDED;
        }
        return adjacent ? TRACEABLE : UNTRACEABLE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
