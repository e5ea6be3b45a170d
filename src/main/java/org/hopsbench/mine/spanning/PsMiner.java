package org.hopsbench.mine.spanning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.level.Levelwise;
import org.hopsbench.mine.level.Matcher;
import org.hopsbench.mine.level.MiningRun;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * Finds the trees that are frequent in k random spanning trees of each graph.
 *
 * <p>The trees are drawn once, per component, and isomorphic ones are dropped. A test takes time polynomial in the graph
 * and linear in k. Exact on forests.
 *
 * @see "Welke, Horváth and Wrobel, Machine Learning 107(11), 2018; Welke 2019, Algorithm 4.1"
 */
public final class PsMiner implements SpanningTreeMiner {
    @Override
    public String name() {
        return "ps";
    }

    @Override
    public String description() {
        return "looks in k random spanning trees of each graph";
    }

    @Override
    public String citation() {
        return "Welke, Horváth and Wrobel, Machine Learning 107(11), 2018, doi:10.1007/s10994-017-5688-7";
    }

    @Override
    public boolean boosted() {
        return false;
    }

    @Override
    public MiningResult mine(List<Graph> database, MiningOptions options) {
        return Levelwise.trees(database, options, PsMiner::operator);
    }

    public static Supplier<Matcher> operator(MiningRun run) {
        return SubtreeMatcher.operator(run, graph -> bags(run, graph));
    }

    static List<Bag> bags(MiningRun run, int graph) {
        return distinct(run, graph, Bag.sampled(run, graph, Region::components));
    }

    /** Without isomorphic trees. */
    static List<Bag> distinct(MiningRun run, int graph, List<Bag> sampled) {
        if (sampled.size() == 1 && sampled.get(0).trees().size() == 1) {
            return sampled;
        }
        ShapeBuilder builder = new ShapeBuilder();
        Set<Shape> seen = new HashSet<>();
        List<Bag> bags = new ArrayList<>();
        for (Bag bag : sampled) {
            List<int[]> kept = new ArrayList<>();
            for (int[] tree : bag.trees()) {
                run.deadline().check();
                builder.clear();
                for (int v : bag.region().vertices) {
                    builder.addVertex(run.database().graph(graph).label[v]);
                }
                bag.region().draw(tree, builder, v -> v, run.database().labels());
                if (seen.add(builder.shape())) {
                    kept.add(tree);
                }
            }
            bags.add(new Bag(bag.region(), kept));
        }
        return bags;
    }
}
