package org.hopsbench.count.plan;

import java.util.BitSet;
import java.util.Comparator;
import org.hopsbench.count.Query;
import org.hopsbench.graph.Slice;

/** Orders in which to place the vertices of a pattern. */
public final class SearchOrder {
    private SearchOrder() {}

    /** From the root on, always the vertex with the most placed neighbours, and of those the one with fewest candidates. */
    public static int[] from(Query query, int root) {
        BitSet all = new BitSet();
        all.set(0, query.size());
        return from(query, root, all, (u, placed) -> Slice.length(query.candidates(u)));
    }

    /** The same for some of the vertices, with ties broken by the lowest cost. */
    public static int[] from(Query query, int root, BitSet vertices, Cost cost) {
        int[] order = new int[vertices.cardinality()];
        int[] placedNeighbours = new int[query.size()];
        BitSet placed = new BitSet();
        for (int i = 0; i < order.length; i++) {
            order[i] = i == 0
                    ? root
                    : vertices.stream()
                            .filter(u -> !placed.get(u))
                            .boxed()
                            .min(Comparator.<Integer>comparingInt(u -> -placedNeighbours[u])
                                    .thenComparingDouble(u -> cost.of(u, placed)))
                            .orElseThrow();
            placed.set(order[i]);
            query.arcs(order[i]).forEach(arc -> placedNeighbours[arc.head()]++);
        }
        return order;
    }

    /** For each position of an order, the edges to the vertices before it. */
    public static Anchors[] anchors(Query query, int[] order) {
        Anchors[] anchors = new Anchors[order.length];
        BitSet placed = new BitSet();
        for (int i = 0; i < order.length; i++) {
            anchors[i] = new Anchors(query, order[i], placed::get);
            placed.set(order[i]);
        }
        return anchors;
    }

    /** What placing a vertex next would cost. */
    @FunctionalInterface
    public interface Cost {
        double of(int vertex, BitSet placed);
    }
}
