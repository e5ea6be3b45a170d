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
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Deadline;
import org.hopsbench.feature.Bits;
import org.hopsbench.feature.Embedder;
import org.hopsbench.feature.FeatureSet;
import org.hopsbench.feature.Strategy;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Durations;

/** The tests that each way of embedding makes per graph, a row per pattern set and way. */
public final class EmbeddingStudy implements FeatureStudy {
    private static final String MIN_HASH = "min-hash";

    @Override
    public String name() {
        return "embedding";
    }

    @Override
    public List<String> keys() {
        return FeatureProtocol.keys("strategies", "sketch-sizes", "timed");
    }

    @Override
    public List<String> columns() {
        return FeatureProtocol.columns("strategy", "matches", "tests", "seconds");
    }

    @Override
    public List<String> subjects() {
        return FeatureProtocol.MINERS;
    }

    @Override
    public void check(Cell cell) {
        new FeatureProtocol(cell).variantCount();
        ways(cell);
        cell.settings().flag("timed", false);
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return 2.0 * new FeatureProtocol(cell).variantCount();
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        FeatureProtocol protocol = new FeatureProtocol(cell);
        return () -> protocol.measure(workload, run -> {
            List<Integer> population = protocol.population(workload, run);
            List<Graph> mined = workload.graphsAt(protocol.miningSample(population));
            List<Graph> graphs = workload.graphsAt(protocol.limited(population));
            return (variant, deadline) ->
                    rows(cell, protocol.features(mined, variant, deadline), graphs, protocol.threads(), deadline);
        });
    }

    /** The first embedding is the warm-up. Unless the others are timed, they look its answers up. */
    private static List<Row> rows(Cell cell, FeatureSet features, List<Graph> graphs, int threads, Deadline deadline) {
        Embedder real = Embedder.of(features, graphs, threads, deadline);
        List<Bits> vectors = real.vectors(Strategy.GREEDY).results();
        boolean timed = cell.settings().flag("timed", false);
        Embedder embedder = timed ? real : Embedder.replaying(features, vectors, threads);
        Row common = Row.EMPTY
                .with("graphs", graphs.size())
                .with("patterns", features.size())
                .with("matches", vectors.stream().mapToInt(Bits::size).average().orElseThrow());
        List<Row> rows = new ArrayList<>();
        ways(cell).forEach((name, way) -> {
            deadline.check();
            long start = System.nanoTime();
            double tests = way.apply(embedder).testsPerGraph();
            rows.add(common.with("seconds", timed ? Durations.secondsSince(start) : Double.NaN)
                    .with("strategy", name)
                    .with("tests", tests));
        });
        return rows;
    }

    private static Map<String, Function<Embedder, Embedder.Outcome<?>>> ways(Cell cell) {
        String[] names = Stream.concat(Arrays.stream(Strategy.values()).map(Strategy::toString), Stream.of(MIN_HASH))
                .toArray(String[]::new);
        List<String> chosen = cell.settings()
                .list(
                        "strategies",
                        "levelwise;greedy;binary-search;" + MIN_HASH,
                        one -> one.choice("strategies", names));
        Map<String, Function<Embedder, Embedder.Outcome<?>>> ways = new LinkedHashMap<>();
        for (Strategy strategy : Strategy.values()) {
            if (chosen.contains(strategy.toString())) {
                ways.put(strategy.toString(), embedder -> embedder.vectors(strategy));
            }
        }
        for (int size : FeatureProtocol.sketchSizes(cell, "32;64;128;256")) {
            if (chosen.contains(MIN_HASH)) {
                ways.put("mh" + size, embedder -> embedder.sketches(size));
            }
        }
        return ways;
    }
}
