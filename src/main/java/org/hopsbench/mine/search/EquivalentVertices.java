package org.hopsbench.mine.search;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.FlatGraph;

/** Graph vertices with the same label and the same arcs. Where one of them fails, so do the others. */
final class EquivalentVertices {
    /** For a quick search, which does not pay for finding them. */
    static final EquivalentVertices UNKNOWN = new EquivalentVertices();

    /** For each vertex, the first of its class. */
    private final int[] first;
    /** For each class, the steps that have tried a member with the present images of the earlier steps. */
    private final long[] triedBy;

    private EquivalentVertices() {
        first = new int[0];
        triedBy = new long[0];
    }

    EquivalentVertices(FlatGraph graph) {
        first = new int[graph.vertices()];
        triedBy = new long[first.length];
        Long2IntOpenHashMap byHash = new Long2IntOpenHashMap(first.length);
        for (int v = 0; v < first.length; v++) {
            long hash = graph.label[v];
            for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
                hash = HashCommon.mix(hash + Slice.of(graph.kind[arc], graph.head[arc]) + 1);
            }
            int other = byHash.getOrDefault(hash, v);
            byHash.put(hash, other);
            boolean alike = graph.label[v] == graph.label[other]
                    && same(graph, graph.head, v, other)
                    && same(graph, graph.kind, v, other);
            first[v] = alike ? other : v;
        }
    }

    /** Books the attempt, and tells whether it is the step's first with such a vertex. */
    boolean isNew(int v, int step) {
        if (first.length == 0) {
            return true;
        }
        boolean fresh = (triedBy[first[v]] >>> step & 1) == 0;
        triedBy[first[v]] |= 1L << step;
        return fresh;
    }

    /** Before a step goes through these arcs anew. */
    void forget(FlatGraph graph, long block, int step) {
        for (int arc = Slice.from(block); first.length > 0 && arc < Slice.to(block); arc++) {
            triedBy[first[graph.head[arc]]] &= ~(1L << step);
        }
    }

    private static boolean same(FlatGraph graph, int[] byArc, int v, int w) {
        return Arrays.equals(byArc, graph.start[v], graph.start[v + 1], byArc, graph.start[w], graph.start[w + 1]);
    }
}
