package org.hopsbench.feature;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.mine.level.MiningRun;
import org.hopsbench.mine.level.Probe;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.Shape;
import org.jspecify.annotations.Nullable;

/** Gives graphs their vectors or sketches, and counts the tests. A graph's result does not depend on the other graphs. */
public final class Embedder {
    private static final int PILOT_GRAPHS = 32;
    private static final int GRAPHS_PER_PILOT_GRAPH = 8;

    private final FeatureSet features;
    private final int graphs;
    private final int threads;
    /** Gives a thread the means to turn to a graph and test patterns in it. */
    private final Supplier<IntFunction<IntPredicate>> operators;

    /** One result for each graph. */
    public record Outcome<T>(List<T> results, long tests) {
        public double testsPerGraph() {
            return (double) tests / results.size();
        }
    }

    Embedder(FeatureSet features, int graphs, int threads, Supplier<IntFunction<IntPredicate>> operators) {
        this.features = features;
        this.graphs = graphs;
        this.threads = threads;
        this.operators = operators;
    }

    /** With the pattern set's own operator. */
    public static Embedder of(FeatureSet features, List<Graph> graphs, int threads, Deadline deadline) {
        FlatDatabase database = new FlatDatabase(Stream.concat(graphs.stream(), Stream.of(features.labelCarrier()))
                .toList());
        MiningRun run = new MiningRun(database, features.options(), 1, false, deadline);
        List<Shape> shapes = features.shapes(database.labels()::vertexId, database.labels()::edgeId);
        return new Embedder(features, graphs.size(), threads, () -> {
            Probe probe = features.operator().probe(run);
            @Nullable BooleanSupplier[] tests = new BooleanSupplier[shapes.size()];
            return graph -> {
                deadline.check();
                probe.turnTo(graph, fingerprint(graphs.get(graph)));
                return pattern -> {
                    BooleanSupplier test = tests[pattern];
                    if (test == null) {
                        Shape shape = shapes.get(pattern);
                        if (shape.edges() == 0) {
                            return Slice.length(database.graph(graph).verticesWith(shape.label(0))) > 0;
                        }
                        test = probe.test(shape);
                        tests[pattern] = test;
                    }
                    return test.getAsBoolean();
                };
            };
        });
    }

    /** With an operator that looks its answers up. It makes the same tests as the one that gave the vectors. */
    public static Embedder replaying(FeatureSet features, List<Bits> vectors, int threads) {
        return new Embedder(
                features,
                vectors.size(),
                threads,
                () -> graph -> vectors.get(graph).toBitSet()::get);
    }

    public Outcome<Bits> vectors(Strategy strategy) {
        return run(strategy::on);
    }

    /** By testing the patterns in the sketch's own orders. */
    public Outcome<int[]> sketches(int size) {
        return run(inOrder(hash(size)));
    }

    /**
     * The same sketches, by way of whole vectors if a trial on a few graphs shows that those take fewer tests. That is so
     * where a graph holds only a small share of the patterns, as at low supports.
     */
    public Outcome<int[]> cheapestSketches(int size) {
        MinHash hash = hash(size);
        int trials = Math.min(PILOT_GRAPHS, graphs / GRAPHS_PER_PILOT_GRAPH);
        Embedder pilot = new Embedder(features, trials, threads, () -> {
            IntFunction<IntPredicate> operator = operators.get();
            return trial -> operator.apply(trial * (graphs / trials));
        });
        if (trials == 0
                || pilot.run(inOrder(hash)).tests()
                        <= pilot.vectors(Strategy.GREEDY).tests()) {
            return run(inOrder(hash));
        }
        return run(states -> {
            Supplier<Bits> vector = Strategy.GREEDY.on(states);
            return () -> hash.sketch(vector.get().toBitSet()::get);
        });
    }

    private MinHash hash(int size) {
        return new MinHash(features.poset(), features.options().seed(), size);
    }

    private static Function<PatternStates, Supplier<int[]>> inOrder(MinHash hash) {
        return states -> () -> hash.sketch(states::holds);
    }

    private <T> Outcome<T> run(Function<PatternStates, Supplier<T>> method) {
        AtomicLong tests = new AtomicLong();
        List<T> results = Workers.map(threads, graphs, () -> {
            PatternStates states = new PatternStates(features.poset());
            IntFunction<IntPredicate> operator = operators.get();
            Supplier<T> work = method.apply(states);
            return graph -> {
                long before = states.tests();
                states.turnTo(operator.apply(graph));
                T result = work.get();
                tests.addAndGet(states.tests() - before);
                return result;
            };
        });
        return new Outcome<>(results, tests.get());
    }

    /** Chooses a graph's spanning trees by its content and not its position. Saved pattern sets rely on it. */
    private static long fingerprint(Graph graph) {
        long hash = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            hash = Rng.derive(hash + graph.degree(v), graph.labelName(v));
            for (int w : graph.neighbours(v)) {
                hash = hash * 1_000_003 + w;
            }
        }
        return hash;
    }
}
