package org.hopsbench.mine.spanning;

import java.util.List;
import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.UnsupportedGraphException;
import org.hopsbench.mine.level.Levelwise;

/**
 * Finds all frequent trees by looking in every spanning tree of each bag of blocks.
 *
 * <p>A test takes time quadratic in the largest number of such trees. A graph whose trees would not fit in memory is
 * refused before any is listed.
 *
 * @see "Welke 2019, Algorithm 5.1"
 */
public final class LocalExactMiner implements Miner {
    /** In all spanning trees of one bag together. */
    private static final int MOST_VERTICES = 5_000_000;
    /** Of a spanning tree, with room for the garbage collector. */
    private static final int BYTES_PER_VERTEX = 64;

    @Override
    public String name() {
        return "local-exact";
    }

    @Override
    public String description() {
        return "looks in all spanning trees of each bag of blocks, if they are few";
    }

    @Override
    public String citation() {
        return BpsMiner.CITATION;
    }

    /** Throws {@link UnsupportedGraphException} for the first graph with too many local spanning trees. */
    @Override
    public MiningResult mine(List<Graph> database, MiningOptions options) {
        return Levelwise.trees(database, options, run -> {
            List<List<Region>> regions =
                    run.perGraph(graph -> Region.bags(run.database().graph(graph)));
            long vertices = 0;
            for (int graph = 0; graph < regions.size(); graph++) {
                for (Region region : regions.get(graph)) {
                    vertices += region.size()
                            * fewTrees(region, graph, run.deadline().poller());
                }
                if (vertices > Runtime.getRuntime().maxMemory() / BYTES_PER_VERTEX) {
                    throw new UnsupportedGraphException(
                            graph,
                            "and those before it have too many local spanning trees for this heap; use the algorithm exact or bps");
                }
            }
            return SubtreeMatcher.operator(
                    run,
                    graph -> regions.get(graph).stream()
                            .map(region -> new Bag(
                                    region,
                                    AllSpanningTrees.list(region, run.deadline().poller())))
                            .toList());
        });
    }

    private static long fewTrees(Region region, int graph, Deadline.Poller poller) {
        int limit = MOST_VERTICES / region.size();
        long trees = region.isTree() ? 1 : AllSpanningTrees.count(region, limit, poller);
        if (trees > Math.max(1, limit)) {
            throw new UnsupportedGraphException(
                    graph,
                    "has too many local spanning trees for local-exact: more than " + limit + " on blocks of "
                            + region.size() + " vertices; use the algorithm exact or bps");
        }
        return trees;
    }
}
