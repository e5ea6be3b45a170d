package org.hopsbench.count.guided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsbench.count.Arc;
import org.hopsbench.count.Query;
import org.hopsbench.graph.Slice;

/**
 * One inner vertex in an order. Its earlier neighbours are its <em>anchors</em>, and the first of those listed here is
 * its parent in the spanning tree. Vertices are named by their depth in the order.
 */
final class OrderedVertex {
    final int vertex;
    final int depth;
    /** -1 for the first vertex of a component. */
    final int parent;

    final int[] anchors;
    /** From each anchor; without anchors, the one list of all candidates. */
    final Links[] links;
    /** The earlier vertices whose images may be among this one's candidates. */
    final int[] rivals;

    /** For each entry of the parent's links, the sum of the weights in its list up to and with it. Set by {@link Weights}. */
    double[] cumulative = new double[0];

    /** For each entry that can place the parent, the factor in its weight that stands for this subtree. Likewise. */
    double[] share = new double[0];

    OrderedVertex(CandidateSpace space, int[] order, int[] depthOf, int depth) {
        Query query = space.query;
        this.depth = depth;
        vertex = order[depth];
        List<Arc> incoming = new ArrayList<>(query.arcsInto(vertex, u -> depthOf[u] < depth));
        incoming.sort(Comparator.comparingInt(arc -> -depthOf[arc.tail()]));
        anchors = incoming.stream().mapToInt(arc -> depthOf[arc.tail()]).toArray();
        parent = anchors.length == 0 ? -1 : anchors[0];
        links = anchors.length == 0
                ? new Links[] {Links.toAll(space.domain(vertex))}
                : incoming.stream().map(space::links).toArray(Links[]::new);
        space.effort.spend(depth);
        rivals = IntStream.range(0, query.injective() ? depth : 0)
                .filter(d -> Slice.overlap(query.candidates(vertex), query.candidates(order[d]))
                        && query.arc(vertex, order[d]) == null)
                .toArray();
    }

    /** The sum of the weights in a list of the parent's links. */
    double total(int from, int to) {
        return from == to ? 0 : cumulative[to - 1];
    }

    /** The weight of an entry in the list that begins at {@code from}. */
    double weight(int from, int entry) {
        return entry == from ? cumulative[entry] : cumulative[entry] - cumulative[entry - 1];
    }

    boolean isRival(int depth) {
        return Arrays.binarySearch(rivals, depth) >= 0;
    }
}
