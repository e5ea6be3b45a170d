package org.hopsbench.bench.study.feature;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.InputException;
import org.hopsbench.feature.Similarity;
import org.hopsbench.feature.learn.Neighbours;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.internal.text.Durations;

/** The share of positive graphs among the nearest neighbours of each positive one, a row per similarity and rank. */
public final class RetrievalStudy implements FeatureStudy {
    @Override
    public String name() {
        return "retrieval";
    }

    @Override
    public List<String> keys() {
        return FeatureProtocol.keys("kernels", "sketch-sizes", "positive", "neighbours");
    }

    @Override
    public List<String> columns() {
        return FeatureProtocol.columns(
                "method",
                "kernel",
                "positives",
                "neighbours",
                "precision",
                "chance",
                "mining_seconds",
                "embedding_seconds",
                "search_seconds");
    }

    @Override
    public void check(Cell cell) {
        expectedSeconds(cell, 0);
        ranks(cell);
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return 10.0 * new FeatureProtocol(cell).variantCount() * kernels(cell).size();
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        FeatureProtocol protocol = new FeatureProtocol(cell);
        BinaryClasses sides = new BinaryClasses(cell, workload);
        return () -> protocol.measure(workload, run -> {
            // The order is random, so ties do not favour a class that the file lists first.
            List<Integer> population = protocol.population(workload, run);
            List<Integer> chosen = protocol.limited(population);
            BitSet positive = sides.positives(chosen);
            if (positive.isEmpty() || chosen.size() <= Collections.max(ranks(cell))) {
                throw new InputException(
                        cell.graph()
                                + ": has no positive graph, or no more graphs than neighbours; use more graphs or fewer neighbours");
            }
            GraphKernels spaces = new GraphKernels(
                    cell, workload.graphsAt(protocol.miningSample(population)), workload.graphsAt(chosen));
            return (variant, deadline) -> {
                long start = System.nanoTime();
                List<GraphKernels.Space> all = spaces.of(variant, kernels(cell), false, deadline);
                Row mining =
                        Row.EMPTY.with("mining_seconds", protocol.mines() ? Durations.secondsSince(start) : Double.NaN);
                return all.stream()
                        .flatMap(space -> search(cell, space, positive, chosen.size(), deadline).stream())
                        .map(mining::with)
                        .map(row -> protocol.mines()
                                ? row.with(
                                        "method",
                                        row.get("method") + " at "
                                                + variant.labels().get("support"))
                                : row)
                        .toList();
            };
        });
    }

    private static List<Row> search(
            Cell cell, GraphKernels.Space space, BitSet positive, int graphs, Deadline deadline) {
        long start = System.nanoTime();
        Similarity similarity = space.variants().get().get(0);
        Row common = space.labels().with("embedding_seconds", Durations.secondsSince(start));
        int[] queries = positive.stream().toArray();
        int most = Collections.max(ranks(cell));
        long searchStart = System.nanoTime();
        List<List<Neighbours.Neighbour>> found =
                Workers.map(new FeatureProtocol(cell).threads(), queries.length, () -> query -> {
                    deadline.check();
                    return Neighbours.of(similarity, queries[query], graphs, most);
                });
        Row timed = common.with("search_seconds", Durations.secondsSince(searchStart))
                .with("positives", queries.length)
                .with("chance", (queries.length - 1.0) / (graphs - 1));
        return ranks(cell).stream()
                .map(rank -> timed.with("neighbours", rank)
                        .with(
                                "precision",
                                (double) found.stream()
                                                .flatMap(list -> list.stream().limit(rank))
                                                .filter(near -> positive.get(near.graph()))
                                                .count()
                                        / rank
                                        / queries.length))
                .toList();
    }

    private static List<String> kernels(Cell cell) {
        return GraphKernels.kernels(cell, "min-hash", "jaccard");
    }

    private static List<Integer> ranks(Cell cell) {
        return cell.settings().list("neighbours", "1;2;5;10;20;50;100", one -> one.count("neighbours", 1));
    }
}
