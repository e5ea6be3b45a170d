package org.hopsbench.mine.reafum;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.ShapeBuilder;
import org.jspecify.annotations.Nullable;

/** A set of vertices of one graph. Immutable. */
final class VertexSet {
    /** Ascending, and never written. */
    final int[] vertices;

    private final int hash;

    private VertexSet(int[] vertices) {
        this.vertices = vertices;
        int sum = 0;
        for (int v : vertices) {
            sum += HashCommon.murmurHash3(v + 1);
        }
        hash = sum;
    }

    /** Negative numbers are left out. */
    static VertexSet of(int... image) {
        int[] sorted = image.clone();
        Arrays.sort(sorted);
        int first = 0;
        while (first < sorted.length && sorted[first] < 0) {
            first++;
        }
        return new VertexSet(first == 0 ? sorted : Arrays.copyOfRange(sorted, first, sorted.length));
    }

    /** Negative if the vertex is not in the set. */
    int indexOf(int v) {
        return Arrays.binarySearch(vertices, v);
    }

    /** The vertex must be a new one. */
    VertexSet with(int v) {
        int at = -indexOf(v) - 1;
        int[] more = Arrays.copyOf(vertices, vertices.length + 1);
        System.arraycopy(vertices, at, more, at + 1, vertices.length - at);
        more[at] = v;
        return new VertexSet(more);
    }

    VertexSet withoutIndex(int index) {
        int[] fewer = Arrays.copyOf(vertices, vertices.length - 1);
        System.arraycopy(vertices, index + 1, fewer, index, fewer.length - index);
        return new VertexSet(fewer);
    }

    /** The number of the vertex's neighbours in the set. */
    int degree(FlatGraph graph, int v) {
        int degree = 0;
        for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
            degree += indexOf(graph.head[arc]) >= 0 ? 1 : 0;
        }
        return degree;
    }

    int edges(FlatGraph graph) {
        int arcs = 0;
        for (int v : vertices) {
            arcs += degree(graph, v);
        }
        return arcs / 2;
    }

    /** Draws the subgraph that the set induces. */
    void draw(Stars stars, ShapeBuilder builder) {
        FlatGraph graph = stars.graph;
        builder.clear();
        for (int v : vertices) {
            int index = builder.addVertex(graph.label[v]);
            for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
                int other = graph.head[arc] < v ? indexOf(graph.head[arc]) : -1;
                if (other >= 0) {
                    builder.addEdge(other, index, stars.edgeLabel[arc]);
                }
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VertexSet place && Arrays.equals(vertices, place.vertices);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
