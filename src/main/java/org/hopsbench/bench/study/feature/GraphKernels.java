package org.hopsbench.bench.study.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Deadline;
import org.hopsbench.feature.Bits;
import org.hopsbench.feature.Embedder;
import org.hopsbench.feature.FeatureSet;
import org.hopsbench.feature.MinHash;
import org.hopsbench.feature.Similarity;
import org.hopsbench.feature.Strategy;
import org.hopsbench.feature.baseline.HashKernel;
import org.hopsbench.feature.baseline.PathMinHash;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;

/** The similarities that a cell asks for, over the graphs of one run. */
final class GraphKernels {
    static final List<String> SUBJECTS = Stream.concat(
                    FeatureProtocol.MINERS.stream(), Stream.of("path-min-hash", "hash-kernel"))
            .toList();
    private static final double[] GAMMAS = {0.25, 1, 4};

    private final Cell cell;
    private final FeatureProtocol protocol;
    private final List<Graph> mined;
    private final List<Graph> graphs;

    /** A kernel, with a variant for each value of its parameter. Embedding waits until they are asked for. */
    record Space(Row labels, Supplier<List<Similarity>> variants) {}

    GraphKernels(Cell cell, List<Graph> mined, List<Graph> graphs) {
        this.cell = cell;
        protocol = new FeatureProtocol(cell);
        this.mined = mined;
        this.graphs = graphs;
    }

    /** Each is one of those allowed, and by default the first. */
    static List<String> kernels(Cell cell, String... allowed) {
        sizes(cell);
        return cell.settings().list("kernels", allowed[0], one -> one.choice("kernels", allowed));
    }

    /** Mines the patterns. Sketches come from the whole vectors if {@code reuse} is set, and else from the graphs. */
    List<Space> of(FeatureProtocol.Variant variant, List<String> kernels, boolean reuse, Deadline deadline) {
        if (!protocol.mines()) {
            return baselines(variant.options(), deadline);
        }
        int threads = protocol.threads();
        MiningResult result = protocol.mine(mined, variant, deadline);
        Supplier<FeatureSet> features = once(() -> FeatureSet.of(result, protocol.miner(), variant.options()));
        Supplier<Embedder> embedder = () -> Embedder.of(features.get(), graphs, threads, deadline);
        Supplier<List<Bits>> vectors = once(() -> mined.equals(graphs)
                ? Bits.of(result, graphs.size())
                : embedder.get().vectors(Strategy.GREEDY).results());
        List<Space> spaces = new ArrayList<>();
        String miner = cell.algorithm() + " " + variant.labels().get("samples");
        BiConsumer<String, Supplier<List<Similarity>>> add = (name, variants) -> spaces.add(new Space(
                labels(miner.strip() + " " + name, name)
                        .with("patterns", result.patterns().size()),
                variants));
        for (String kernel : kernels) {
            switch (kernel) {
                case "jaccard" -> add.accept(kernel, () -> List.of(Similarity.jaccard(vectors.get())));
                case "linear" -> add.accept(kernel, () -> List.of(Similarity.linear(vectors.get())));
                case "rbf" ->
                    add.accept(
                            kernel,
                            () -> Arrays.stream(GAMMAS)
                                    .mapToObj(gamma -> Similarity.rbf(vectors.get(), gamma))
                                    .toList());
                default ->
                    sizes(cell)
                            .forEach(size -> add.accept(
                                    "mh" + size,
                                    () -> List.of(Similarity.agreement(
                                            reuse
                                                    ? MinHash.sketches(features.get(), vectors.get(), size, threads)
                                                    : embedder.get()
                                                            .cheapestSketches(size)
                                                            .results()))));
            }
        }
        return spaces;
    }

    static double gamma(int variant) {
        return GAMMAS[variant];
    }

    private List<Space> baselines(MiningOptions options, Deadline deadline) {
        if (cell.algorithm().equals("hash-kernel")) {
            return List.of(new Space(
                    labels(cell.algorithm(), "cosine"),
                    () -> List.of(HashKernel.of(graphs, options.seed(), options.threads(), deadline))));
        }
        return sizes(cell).stream()
                .map(size -> new Space(
                        labels("paths mh" + size, "mh" + size),
                        () -> List.of(Similarity.agreement(Workers.map(
                                options.threads(),
                                graphs.size(),
                                () -> graph -> PathMinHash.sketch(
                                        graphs.get(graph), options.maxVertices(), size, options.seed(), deadline))))))
                .toList();
    }

    private Row labels(String method, String kernel) {
        return Row.EMPTY.with("graphs", graphs.size()).with("method", method).with("kernel", kernel);
    }

    private static List<Integer> sizes(Cell cell) {
        return FeatureProtocol.sketchSizes(cell, "64");
    }

    private static <T> Supplier<T> once(Supplier<T> maker) {
        List<T> made = new ArrayList<>();
        return () -> {
            if (made.isEmpty()) {
                made.add(maker.get());
            }
            return made.get(0);
        };
    }
}
