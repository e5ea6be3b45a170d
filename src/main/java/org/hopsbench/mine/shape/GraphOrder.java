package org.hopsbench.mine.shape;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsbench.graph.Slice;

/**
 * Numbers a small labelled graph canonically, by individualisation and refinement.
 *
 * <p>Vertices are coloured by label, and colours are split by their neighbours' until nothing changes. Where a colour
 * still has several vertices, each is singled out in turn, and the numbering with the least code wins. Two numberings
 * with one code reveal a symmetry, and the rest of the later one's branch is skipped. Exponential at worst; a pattern
 * of ten vertices takes microseconds.
 *
 * @see "McKay and Piperno, Journal of Symbolic Computation 60, 2014"
 */
final class GraphOrder {
    /** A complete numbering, and the vertices that were singled out to reach it. */
    private static final class Leaf {
        private final int[] position;
        private final int[] code;
        private final int[] path;

        Leaf(int[] position, int[] code, int[] path) {
            this.position = position;
            this.code = code;
            this.path = path;
        }
    }

    private final ShapeBuilder graph;
    private final int[] path = new int[Shape.MOST_VERTICES];
    /** At most two: the first, and the best if that is another. */
    private final List<Leaf> leaves = new ArrayList<>();

    GraphOrder(ShapeBuilder graph) {
        this.graph = graph;
    }

    int[] positions() {
        leaves.clear();
        search(ranks(Arrays.copyOf(graph.label, graph.vertices)), 0);
        return best().position;
    }

    /** After {@link #positions}. */
    Shape shape() {
        int n = graph.vertices;
        int[] code = best().code;
        int[] degree = new int[n];
        // For a leaf, where its edge stands in the code.
        int[] edgeAt = new int[n];
        for (int at = n; at < code.length; at += 3) {
            for (int end = 0; end < 2; end++) {
                degree[code[at + end]]++;
                edgeAt[code[at + end]] = at;
            }
        }
        int[] orbit = new int[n];
        for (int v = 0; v < n; v++) {
            orbit[v] = v;
            for (int w = 0; w < v && orbit[v] == v && degree[v] == 1; w++) {
                int a = edgeAt[v];
                int b = edgeAt[w];
                if (degree[w] == 1
                        && code[w] == code[v]
                        && code[a + 2] == code[b + 2]
                        && code[a] + code[a + 1] - v == code[b] + code[b + 1] - w) {
                    orbit[v] = w;
                }
            }
        }
        return new Shape(n, code, orbit);
    }

    private Leaf best() {
        return leaves.get(leaves.size() - 1);
    }

    /** A colour is the number of vertices with a lower one. Returns the depth at which the search goes on. */
    private int search(int[] start, int depth) {
        int[] colour = refined(start);
        long seen = 0;
        long shared = 0;
        for (int c : colour) {
            shared |= seen & (1L << c);
            seen |= 1L << c;
        }
        if (shared == 0) {
            return reach(colour, depth);
        }
        int split = Long.numberOfTrailingZeros(shared);
        for (int v = 0; v < colour.length; v++) {
            if (colour[v] == split) {
                int[] next = colour.clone();
                for (int w = 0; w < next.length; w++) {
                    next[w] += colour[w] == split && w != v ? 1 : 0;
                }
                path[depth] = v;
                int resume = search(next, depth + 1);
                if (resume < depth) {
                    return resume;
                }
            }
        }
        return depth;
    }

    private int reach(int[] position, int depth) {
        Leaf leaf = new Leaf(position, code(position), Arrays.copyOf(path, depth));
        for (Leaf known : leaves) {
            if (Arrays.equals(known.code, leaf.code)) {
                return Arrays.mismatch(known.path, leaf.path);
            }
        }
        if (leaves.isEmpty() || Arrays.compare(leaf.code, best().code) < 0) {
            leaves.subList(Math.min(1, leaves.size()), leaves.size()).clear();
            leaves.add(leaf);
        }
        return depth;
    }

    /** A vertex's neighbourhood is hashed. A collision only leaves more to the search. */
    private int[] refined(int[] start) {
        int[] edgeRank = ranks(Arrays.copyOf(graph.edgeLabel, graph.edges));
        int[] colour = start;
        while (true) {
            int[] key = new int[colour.length];
            for (int edge = 0; edge < graph.edges; edge++) {
                int label = edgeRank[edge] * Shape.MOST_VERTICES + 1;
                key[graph.from[edge]] += HashCommon.murmurHash3(label + colour[graph.to[edge]]);
                key[graph.to[edge]] += HashCommon.murmurHash3(label + colour[graph.from[edge]]);
            }
            for (int v = 0; v < key.length; v++) {
                key[v] = colour[v] << 24 | key[v] >>> 8;
            }
            int[] next = ranks(key);
            if (Arrays.equals(next, colour)) {
                return colour;
            }
            colour = next;
        }
    }

    /** Ranks depend on the order of the labels alone, which is the same in every database. */
    private static int[] ranks(int[] keys) {
        int[] ranks = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            for (int key : keys) {
                ranks[i] += key < keys[i] ? 1 : 0;
            }
        }
        return ranks;
    }

    private int[] code(int[] position) {
        int n = graph.vertices;
        long[] edges = new long[graph.edges];
        for (int edge = 0; edge < edges.length; edge++) {
            int a = position[graph.from[edge]];
            int b = position[graph.to[edge]];
            edges[edge] = Slice.of(Math.min(a, b) * n + Math.max(a, b), graph.edgeLabel[edge]);
        }
        Arrays.sort(edges);
        int[] code = new int[n + 3 * edges.length];
        for (int v = 0; v < n; v++) {
            code[position[v]] = graph.label[v];
        }
        for (int edge = 0; edge < edges.length; edge++) {
            code[n + 3 * edge] = Slice.from(edges[edge]) / n;
            code[n + 3 * edge + 1] = Slice.from(edges[edge]) % n;
            code[n + 3 * edge + 2] = Slice.to(edges[edge]);
        }
        return code;
    }
}
