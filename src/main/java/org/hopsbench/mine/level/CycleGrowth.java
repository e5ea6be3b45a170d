package org.hopsbench.mine.level;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Labels;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * Makes the candidates that have one more edge between the vertices of a frequent pattern.
 *
 * <p>Canonical forms of graphs with cycles are dear. So an edge is only tried if the shortest cycle that it closes is
 * frequent, or is the whole candidate. A candidate is made by the first of its parents with as many vertices.
 *
 * @see "Kuramochi and Karypis, IEEE TKDE 16(9), 2004"
 */
final class CycleGrowth {
    private final Labels labels;
    private final int threshold;
    private final FrequentEdges frequentEdges;
    private final Level level;
    private final LongSet cycles;
    private final ShapeBuilder builder = new ShapeBuilder();
    private final long[] scratch;

    /** Takes the {@link #cycleKey} of every frequent cycle so far. */
    CycleGrowth(MiningRun run, FrequentEdges frequentEdges, Level level, LongSet cycles) {
        labels = run.database().labels();
        threshold = run.threshold();
        this.frequentEdges = frequentEdges;
        this.level = level;
        this.cycles = cycles;
        scratch = new long[level.patterns().get(0).graphs().length];
    }

    /** A hash of the edges with their ends' labels, if the shape is one cycle. */
    static OptionalLong cycleKey(Shape shape) {
        if (Arrays.stream(shape.neighbours()).anyMatch(set -> Long.bitCount(set) != 2)) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(IntStream.range(0, shape.edges())
                .mapToLong(
                        edge -> key(shape.label(shape.from(edge)), shape.label(shape.to(edge)), shape.edgeLabel(edge)))
                .sum());
    }

    void grow(Candidate pattern, List<Candidate> made) {
        Shape shape = pattern.shape();
        FlatGraph flat = FlatGraph.of(shape, labels);
        Set<Shape> seen = new HashSet<>();
        int[] distance = new int[shape.vertices()];
        long[] pathKey = new long[shape.vertices()];
        for (int u = 0; u < shape.vertices(); u++) {
            if (shape.orbit(u) != u) {
                continue;
            }
            shortestPaths(flat, u, distance, pathKey);
            int[] kinds = frequentEdges.kinds(shape.label(u));
            for (int v = u + 1; v < shape.vertices(); v++) {
                for (int kind : kinds) {
                    int edgeLabel = labels.edgeLabel(kind);
                    if (distance[v] > 1
                            && labels.vertexLabel(kind) == shape.label(v)
                            && (distance[v] == shape.edges()
                                    || cycles.contains(pathKey[v] + key(shape.label(u), shape.label(v), edgeLabel)))) {
                        builder.copy(shape);
                        builder.addEdge(u, v, edgeLabel);
                        Shape closed = builder.shape();
                        if (seen.add(closed)) {
                            candidate(closed, pattern.index).ifPresent(made::add);
                        }
                    }
                }
            }
        }
    }

    private Optional<Candidate> candidate(Shape shape, int maker) {
        long[] neighbours = shape.neighbours();
        List<Parent> parents = new ArrayList<>();
        for (int edge = 0; edge < shape.edges(); edge++) {
            int head = Long.bitCount(neighbours[shape.from(edge)]) == 1 ? shape.from(edge) : shape.to(edge);
            int tail = shape.from(edge) + shape.to(edge) - head;
            boolean leaf = Long.bitCount(neighbours[head]) == 1;
            if (leaf || Shape.onCycle(neighbours, tail, head)) {
                builder.copyWithout(shape, tail, head, leaf);
                Candidate parent = level.find(builder.shape());
                if (parent == null || (!leaf && parent.index < maker)) {
                    return Optional.empty();
                }
                parents.add(
                        new Parent(parent, tail, head, labels.kind(shape.edgeLabel(edge), shape.label(head)), leaf));
            }
        }
        return Optional.ofNullable(
                        Candidate.common(parents.stream().map(Parent::pattern).toList(), threshold, scratch))
                .map(graphs -> new Candidate(shape, graphs, parents));
    }

    private void shortestPaths(FlatGraph flat, int source, int[] distance, long[] pathKey) {
        Arrays.fill(distance, -1);
        int[] queue = new int[distance.length];
        queue[0] = source;
        distance[source] = 0;
        pathKey[source] = 0;
        int end = 1;
        for (int i = 0; i < end; i++) {
            int v = queue[i];
            for (int arc = flat.start[v]; arc < flat.start[v + 1]; arc++) {
                int w = flat.head[arc];
                if (distance[w] < 0) {
                    distance[w] = distance[v] + 1;
                    pathKey[w] = pathKey[v] + key(flat.label[v], flat.label[w], labels.edgeLabel(flat.kind[arc]));
                    queue[end++] = w;
                }
            }
        }
    }

    private static long key(int a, int b, int edgeLabel) {
        return HashCommon.murmurHash3(HashCommon.mix(Slice.of(Math.min(a, b), Math.max(a, b))) + edgeLabel + 1);
    }
}
