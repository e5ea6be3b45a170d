package org.hopsbench.bench.study.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Cost;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Deadline;
import org.hopsbench.feature.Bits;
import org.hopsbench.feature.Embedder;
import org.hopsbench.feature.FeatureSet;
import org.hopsbench.feature.Strategy;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.setting.Key;

/** The tests that each way of embedding makes per graph, a row per pattern set and way. */
public final class EmbeddingStudy implements Study {
    private static final String MIN_HASH = GraphKernels.Kernel.MIN_HASH.toString();

    private static final Key<List<String>> STRATEGIES = Key.choice(
                    "strategies",
                    Stream.concat(Arrays.stream(Strategy.values()).map(Strategy::toString), Stream.of(MIN_HASH))
                            .toList(),
                    "The orders of tests to compare.")
            .list()
            .withDefault(List.of("levelwise", "greedy", "binary-search", MIN_HASH));
    private static final Key<List<Integer>> SKETCH_SIZES =
            GraphKernels.SKETCH_SIZES.withDefault(List.of(32, 64, 128, 256));

    private static final Column<String> STRATEGY = Column.text("strategy");
    private static final Column<Double> MATCHES = Column.number("matches");
    private static final Column<Double> TESTS = Column.number("tests").better(Column.Better.LOWER);

    private static final StudySpec SPEC = FeatureProtocol.spec("embedding")
            .withKeys(STRATEGIES, SKETCH_SIZES)
            .withColumns(STRATEGY, MATCHES, TESTS, Columns.SECONDS);

    @Override
    public StudySpec spec() {
        return SPEC;
    }

    @Override
    public Cost cost(Cell cell, int patterns) {
        return FeatureProtocol.cost(cell, 2);
    }

    @Override
    public Work work(Cell cell, CellData data) {
        FeatureProtocol protocol = FeatureProtocol.of(cell, data);
        return () -> protocol.measure(run -> {
            List<Integer> population = protocol.population(run);
            List<Graph> mined = protocol.miningSample(population);
            List<Graph> graphs = data.graphsAt(protocol.limited(population));
            return (variant, deadline) ->
                    rows(cell, protocol.features(protocol.mine(mined, variant, deadline), variant), graphs, deadline);
        });
    }

    /** The first embedding is the warm-up. Unless the others are timed, they look its answers up. */
    private static List<Row> rows(Cell cell, FeatureSet features, List<Graph> graphs, Deadline deadline) {
        int threads = cell.threads();
        Embedder real = Embedder.of(features, graphs, threads, deadline);
        List<Bits> vectors = real.vectors(Strategy.GREEDY).results();
        Embedder embedder = cell.timed() ? real : Embedder.replaying(features, vectors, threads);
        Row common = Row.EMPTY
                .with(Columns.GRAPHS, graphs.size())
                .with(Columns.PATTERNS, features.size())
                .with(MATCHES, vectors.stream().mapToInt(Bits::size).average().orElseThrow());
        List<Row> rows = new ArrayList<>();
        ways(cell).forEach((name, way) -> {
            deadline.check();
            long start = System.nanoTime();
            double tests = way.apply(embedder).testsPerGraph();
            rows.add(common.with(Columns.SECONDS, cell.timed() ? Durations.secondsSince(start) : Double.NaN)
                    .with(STRATEGY, name)
                    .with(TESTS, tests));
        });
        return rows;
    }

    private static Map<String, Function<Embedder, Embedder.Outcome<?>>> ways(Cell cell) {
        List<String> chosen = cell.get(STRATEGIES);
        Map<String, Function<Embedder, Embedder.Outcome<?>>> ways = new LinkedHashMap<>();
        for (Strategy strategy : Strategy.values()) {
            if (chosen.contains(strategy.toString())) {
                ways.put(strategy.toString(), embedder -> embedder.vectors(strategy));
            }
        }
        for (int size : cell.get(SKETCH_SIZES)) {
            if (chosen.contains(MIN_HASH)) {
                ways.put("mh" + size, embedder -> embedder.sketches(size));
            }
        }
        return ways;
    }
}
