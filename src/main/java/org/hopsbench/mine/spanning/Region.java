package org.hopsbench.mine.spanning;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.hopsbench.internal.structure.Blocks;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Labels;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * A connected part of a graph that gets spanning trees of its own. Its vertices are numbered breadth first from its
 * root, 0, and a spanning tree is the array of their parents.
 */
final class Region {
    /** Their numbers in the graph. */
    final int[] vertices;

    final int[] start;
    final int[] head;
    final int[] kind;

    /** Takes the vertices that the root owns, and scratch space for a number per graph vertex. */
    private Region(FlatGraph graph, int root, int[] owner, int[] local) {
        IntArrayList queue = IntArrayList.of(root);
        IntArrayList starts = IntArrayList.of(0);
        IntArrayList heads = new IntArrayList();
        IntArrayList kinds = new IntArrayList();
        local[root] = 0;
        for (int i = 0; i < queue.size(); i++) {
            int v = queue.getInt(i);
            for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
                int w = graph.head[arc];
                if (w == root || owner[w] == root) {
                    if (local[w] >= queue.size() || queue.getInt(local[w]) != w) {
                        local[w] = queue.size();
                        queue.add(w);
                    }
                    heads.add(local[w]);
                    kinds.add(graph.kind[arc]);
                }
            }
            starts.add(heads.size());
        }
        vertices = queue.toIntArray();
        start = starts.toIntArray();
        head = heads.toIntArray();
        kind = kinds.toIntArray();
    }

    /** The connected components that have an edge. */
    static List<Region> components(FlatGraph graph) {
        return regions(graph, new Blocks(graph.start, graph.head).componentRoots());
    }

    /** For each vertex, the union of the biconnected blocks that hang from it, if there are any. */
    static List<Region> bags(FlatGraph graph) {
        return regions(graph, new Blocks(graph.start, graph.head).blockRoots());
    }

    int size() {
        return vertices.length;
    }

    int degree(int v) {
        return start[v + 1] - start[v];
    }

    boolean isTree() {
        return head.length == 2 * (size() - 1);
    }

    /** Whether the arc that leaves v is an edge of the tree. */
    boolean inTree(int[] tree, int v, int arc) {
        return tree[v] == head[arc] || tree[head[arc]] == v;
    }

    /** Adds the tree's edges to a builder that numbers the graph's vertices as given. */
    void draw(int[] tree, ShapeBuilder builder, IntUnaryOperator number, Labels labels) {
        for (int v = 1; v < size(); v++) {
            int arc = start[v];
            while (head[arc] != tree[v]) {
                arc++;
            }
            builder.addEdge(number.applyAsInt(v), number.applyAsInt(tree[v]), labels.edgeLabel(kind[arc]));
        }
    }

    private static List<Region> regions(FlatGraph graph, int[] owner) {
        BitSet roots = new BitSet();
        for (int root : owner) {
            if (root >= 0) {
                roots.set(root);
            }
        }
        int[] local = new int[owner.length];
        return roots.stream()
                .mapToObj(root -> new Region(graph, root, owner, local))
                .toList();
    }
}
