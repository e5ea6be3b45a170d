package org.hopsbench.mine.spanning;

import java.util.List;
import java.util.function.Supplier;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.level.Levelwise;
import org.hopsbench.mine.level.Matcher;
import org.hopsbench.mine.level.MiningRun;

/**
 * Finds the trees that are frequent in all combinations of k random spanning trees of each bag of blocks.
 *
 * <p>A graph with b bags is so searched in up to k^b spanning trees, in time quadratic in k. On a graph that is one
 * block it is no better than {@link PsMiner}. Exact on forests.
 *
 * @see "Welke, Horváth and Wrobel, Machine Learning 108(7), 2019; Welke 2019, Algorithms 5.2 and 5.3"
 */
public final class BpsMiner implements SpanningTreeMiner {
    static final String CITATION =
            "Welke, Horváth and Wrobel, Machine Learning 108(7), 2019, doi:10.1007/s10994-019-05779-1";

    @Override
    public String name() {
        return "bps";
    }

    @Override
    public String description() {
        return "looks in all combinations of k random spanning trees of each bag of blocks";
    }

    @Override
    public String citation() {
        return CITATION;
    }

    @Override
    public boolean boosted() {
        return true;
    }

    @Override
    public MiningResult mine(List<Graph> database, MiningOptions options) {
        return Levelwise.trees(database, options, BpsMiner::operator);
    }

    public static Supplier<Matcher> operator(MiningRun run) {
        return SubtreeMatcher.operator(run, graph -> Bag.sampled(run, graph, Region::bags));
    }
}
