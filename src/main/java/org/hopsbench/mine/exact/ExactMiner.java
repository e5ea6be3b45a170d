package org.hopsbench.mine.exact;

import java.util.List;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.level.Levelwise;

/**
 * Finds all frequent trees, with exact supports, in any database.
 *
 * <p>Miners that store all embeddings are fast on molecules and run out of memory on dense graphs. This one stores a
 * single embedding per pattern and graph. It tries to extend those of a candidate's parents, and searches only if none
 * has room. Memory is linear in the supports of two levels; a search is exponential in the pattern at worst.
 *
 * @see "Welke 2019, Section 7.2, which proposes an adaptive miner"
 */
public final class ExactMiner implements Miner {
    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "extends one stored embedding per pattern and graph, and searches where that fails";
    }

    @Override
    public String citation() {
        return "after Welke, PhD thesis, Bonn 2019, Section 7.2";
    }

    @Override
    public MiningResult mine(List<Graph> database, MiningOptions options) {
        return Levelwise.trees(database, options, WitnessMatcher::operator);
    }
}
