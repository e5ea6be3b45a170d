package org.hopsbench.mine.exact;

import java.util.List;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.level.Levelwise;

/**
 * Finds all frequent connected subgraphs, cycles included, an edge at a time.
 *
 * <p>It follows FSG in its levels, canonical forms, pruning by all parents and sets of supporting graphs, and matches as
 * {@link ExactMiner} does. In dense graphs nearly everything is frequent, and there are 11.7 million connected graphs
 * of ten vertices.
 *
 * @see "Kuramochi and Karypis, IEEE TKDE 16(9), 2004, doi:10.1109/TKDE.2004.33"
 */
public final class FsgMiner implements Miner {
    @Override
    public String name() {
        return "fsg";
    }

    @Override
    public String description() {
        return "all frequent connected subgraphs, level by level";
    }

    @Override
    public String citation() {
        return "after Kuramochi and Karypis, IEEE TKDE 16(9), 2004";
    }

    @Override
    public boolean treesOnly() {
        return false;
    }

    @Override
    public MiningResult mine(List<Graph> database, MiningOptions options) {
        return Levelwise.subgraphs(database, options, WitnessMatcher::operator);
    }
}
