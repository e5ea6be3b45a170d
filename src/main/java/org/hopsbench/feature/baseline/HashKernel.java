package org.hopsbench.feature.baseline;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.Rng;
import org.hopsbench.feature.Similarity;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Labels;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * The cosine of two graphs' hashed counts of random induced subgraphs: a reconstruction from the min-hashing paper's one
 * sentence on it, not the original program.
 *
 * <p>A sample grows from a random vertex along random edges, and counts once at each size, with its labels. The time
 * depends on the samples and hardly on the graph.
 *
 * @see "Shi, Petterson, Dror, Langford, Smola and Vishwanathan, JMLR 10, 2009, as described by Welke 2019, Section 6.3.2"
 */
public final class HashKernel {
    private static final int MOST_VERTICES = 9;
    private static final int SAMPLES = 200;
    private static final int BUCKETS = 4096;

    private HashKernel() {}

    public static Similarity of(List<Graph> graphs, long seed, int threads, Deadline deadline) {
        FlatDatabase database = new FlatDatabase(graphs);
        List<float[]> vectors = Workers.map(threads, graphs.size(), () -> {
            ShapeBuilder sketch = new ShapeBuilder();
            return graph -> {
                deadline.check();
                Rng rng = new Rng(Rng.derive(seed, "graph " + graph));
                float[] counts = new float[BUCKETS];
                for (int i = 0; i < SAMPLES && database.graph(graph).vertices() > 0; i++) {
                    sample(database.graph(graph), database.labels(), sketch, rng, counts);
                }
                return counts;
            };
        });
        double[] lengths = IntStream.range(0, graphs.size())
                .mapToDouble(graph ->
                        Math.max(1, Math.sqrt(product(vectors.get(graph)).applyAsDouble(vectors.get(graph)))))
                .toArray();
        return graph -> {
            ToDoubleFunction<float[]> own = product(vectors.get(graph));
            return other -> Math.min(1, own.applyAsDouble(vectors.get(other)) / lengths[graph] / lengths[other]);
        };
    }

    private static ToDoubleFunction<float[]> product(float[] own) {
        int[] filled =
                IntStream.range(0, BUCKETS).filter(bucket -> own[bucket] > 0).toArray();
        return other -> {
            double sum = 0;
            for (int bucket : filled) {
                sum += own[bucket] * other[bucket];
            }
            return sum;
        };
    }

    private static void sample(FlatGraph graph, Labels labels, ShapeBuilder sketch, Rng rng, float[] counts) {
        IntArrayList members = new IntArrayList();
        // A vertex stands here once for each edge that leads to it.
        IntArrayList border = IntArrayList.of(rng.nextInt(graph.vertices()));
        sketch.clear();
        while (members.size() < MOST_VERTICES && !border.isEmpty()) {
            int v = border.getInt(rng.nextInt(border.size()));
            border.removeIf((int w) -> w == v);
            int own = sketch.addVertex(graph.label[v]);
            for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
                int other = members.indexOf(graph.head[arc]);
                if (other < 0) {
                    border.add(graph.head[arc]);
                } else {
                    sketch.addEdge(other, own, labels.edgeLabel(graph.kind[arc]));
                }
            }
            members.add(v);
            counts[Math.floorMod(sketch.shape().fingerprint(), BUCKETS)]++;
        }
    }
}
