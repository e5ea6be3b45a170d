package org.hopsbench.mine.spanning;

import java.util.List;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Labels;

/**
 * A graph's bags of spanning trees, laid out for matching. It stands for all forests that take one tree from each bag.
 *
 * <p>A <em>node</em> is a vertex in one tree, and has that tree's arcs. A vertex lies in at most two bags: the one above
 * it, and the one that hangs from it. Its nodes are numbered together, in that order.
 *
 * @see "Welke 2019, Section 5.1"
 */
final class GuidanceTree {
    final FlatGraph graph;
    /** By vertex: its first node, and its first in the bag that hangs from it. */
    final int[] first;

    final int[] firstOwn;
    /** By node. */
    final int[] vertex;

    final int[] start;
    /** An upper bound for a vertex in two bags. */
    final long[] signature;
    /** By arc, sorted by kind within a node. */
    final int[] head;

    final int[] kind;

    GuidanceTree(FlatGraph graph, List<Bag> bags, Labels labels) {
        this.graph = graph;
        int n = graph.vertices();
        first = new int[n + 1];
        firstOwn = new int[n];
        for (Bag bag : bags) {
            for (int i = 0; i < bag.region().size(); i++) {
                first[bag.region().vertices[i] + 1] += bag.trees().size();
                firstOwn[bag.region().vertices[i]] += i > 0 ? bag.trees().size() : 0;
            }
        }
        for (int v = 0; v < n; v++) {
            firstOwn[v] += first[v];
            first[v + 1] = Math.addExact(first[v + 1], first[v]);
        }
        vertex = new int[first[n]];
        start = new int[vertex.length + 1];
        bags.forEach(this::countArcs);
        for (int node = 0; node < vertex.length; node++) {
            start[node + 1] = Math.addExact(start[node + 1], start[node]);
        }
        head = new int[start[vertex.length]];
        kind = new int[head.length];
        bags.forEach(this::fillArcs);
        signature = new long[vertex.length];
        for (int node = 0; node < vertex.length; node++) {
            signature[node] = Slice.length(partners(node)) > 0
                    ? graph.signature[vertex[node]]
                    : labels.signature(kind, start[node], start[node + 1]);
        }
    }

    /** The range of the same vertex's nodes in its other bag. */
    long partners(int node) {
        int v = vertex[node];
        return node < firstOwn[v] ? Slice.of(firstOwn[v], first[v + 1]) : Slice.of(first[v], firstOwn[v]);
    }

    /** The range of the node's arcs of this kind. */
    long block(int node, int wanted) {
        return FlatGraph.run(kind, start[node], start[node + 1], wanted);
    }

    private int node(Region region, int local, int tree) {
        return (local == 0 ? firstOwn : first)[region.vertices[local]] + tree;
    }

    private void countArcs(Bag bag) {
        Region region = bag.region();
        for (int t = 0; t < bag.trees().size(); t++) {
            int[] tree = bag.trees().get(t);
            vertex[node(region, 0, t)] = region.vertices[0];
            for (int v = 1; v < tree.length; v++) {
                vertex[node(region, v, t)] = region.vertices[v];
                start[node(region, v, t) + 1]++;
                start[node(region, tree[v], t) + 1]++;
            }
        }
    }

    private void fillArcs(Bag bag) {
        Region region = bag.region();
        for (int t = 0; t < bag.trees().size(); t++) {
            int[] tree = bag.trees().get(t);
            for (int v = 0; v < tree.length; v++) {
                int at = start[node(region, v, t)];
                for (int arc = region.start[v]; arc < region.start[v + 1]; arc++) {
                    if (region.inTree(tree, v, arc)) {
                        head[at] = node(region, region.head[arc], t);
                        kind[at++] = region.kind[arc];
                    }
                }
            }
        }
    }
}
