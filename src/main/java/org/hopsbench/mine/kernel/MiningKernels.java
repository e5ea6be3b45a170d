package org.hopsbench.mine.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hopsbench.core.UnsuitableDataException;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.exact.ExactMiner;
import org.hopsbench.mine.exact.FsgMiner;
import org.hopsbench.mine.level.Candidate;
import org.hopsbench.mine.level.Matcher;
import org.hopsbench.mine.level.MiningRun;
import org.hopsbench.mine.search.EmbeddingSearch;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * Each kernel does one operation per call, takes its inputs in turn, and returns something that depends on the result.
 * The patterns are the database's frequent ones.
 */
public final class MiningKernels {
    private static final int MOST_TESTS = 1 << 20;

    private MiningKernels() {}

    /** Tests one tree in one graph with a miner's operator. */
    public static LongSupplier matching(
            List<Graph> database, MiningOptions options, Function<MiningRun, Supplier<Matcher>> operator) {
        MiningRun run = MiningRun.of(database, options);
        Matcher matcher = operator.apply(run).get();
        List<Shape> trees = shapes(run, new ExactMiner().mine(database, options), true);
        Matcher.Trial[] trials = trees.stream()
                .map(shape -> matcher.trial(Candidate.alone(shape)))
                .toArray(Matcher.Trial[]::new);
        // Graph by graph, and only where the labels occur, as in the level search. Operators rely on the latter.
        long[] tests = IntStream.range(0, database.size())
                .boxed()
                .flatMapToLong(graph -> IntStream.range(0, trials.length)
                        .filter(tree -> hasLabels(run.database().graph(graph), trees.get(tree)))
                        .mapToLong(tree -> Slice.of(tree, graph)))
                .limit(MOST_TESTS)
                .toArray();
        return new LongSupplier() {
            private int turn;

            @Override
            public long getAsLong() {
                turn = (turn + 1) % tests.length;
                return trials[Slice.from(tests[turn])].occursIn(Slice.to(tests[turn])) ? 1 : 0;
            }
        };
    }

    /** The operator that the exact miners fall back on, without their stored embeddings. */
    public static Supplier<Matcher> search(MiningRun run) {
        EmbeddingSearch search =
                new EmbeddingSearch(run.database(), run.deadline().poller());
        return () -> candidate -> {
            EmbeddingSearch.Target target = search.target(candidate.shape());
            return graph -> target.occursIn(run.database().graph(graph));
        };
    }

    /** Finds the canonical form of one tree, or of one graph with a cycle. */
    public static LongSupplier canonicalForm(List<Graph> database, MiningOptions options, boolean trees) {
        Miner miner = trees ? new ExactMiner() : new FsgMiner();
        Shape[] shapes = shapes(MiningRun.of(database, options), miner.mine(database, options), trees)
                .toArray(Shape[]::new);
        ShapeBuilder builder = new ShapeBuilder();
        return new LongSupplier() {
            private int turn;

            @Override
            public long getAsLong() {
                turn = (turn + 1) % shapes.length;
                builder.copy(shapes[turn]);
                return builder.shape().orbit(1);
            }
        };
    }

    private static boolean hasLabels(FlatGraph graph, Shape tree) {
        return IntStream.range(0, tree.vertices()).allMatch(u -> Slice.length(graph.verticesWith(tree.label(u))) > 0);
    }

    private static List<Shape> shapes(MiningRun run, MiningResult frequent, boolean trees) {
        ShapeBuilder builder = new ShapeBuilder();
        List<Shape> shapes = new ArrayList<>();
        for (FrequentPattern pattern : frequent.patterns()) {
            if (pattern.edgeCount() > 0 && trees == (pattern.edgeCount() < pattern.vertexCount())) {
                builder.copy(pattern.graph(), run.database().labels());
                shapes.add(builder.shape());
            }
        }
        if (shapes.isEmpty()) {
            throw new UnsuitableDataException(
                    "no " + (trees ? "tree with an edge" : "pattern with a cycle") + " is frequent; lower the support");
        }
        return shapes;
    }
}
