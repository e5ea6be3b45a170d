package org.hopsbench.mine.shape;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;

/**
 * Numbers a labelled tree canonically: breadth first from its centre, with siblings in the order of their subtrees.
 *
 * <p>Leaves are peeled off in rounds. Each round's subtrees are sorted and ranked, so that the next round compares
 * ranks and not subtrees. That takes O(n log n), needs no recursion, and allocates nothing.
 *
 * @see "Aho, Hopcroft and Ullman 1974, Section 3.2; Welke 2019, Section 2.1"
 */
final class TreeOrder implements IntComparator {
    private static final int NONE = -1;

    private final ShapeBuilder tree;
    private int[] degree = new int[0];
    /** The exclusive or of a vertex's remaining neighbours. Once it is a leaf, that is its parent. */
    private int[] parent = degree;
    /** Likewise for the labels of its edges. */
    private int[] upLabel = degree;

    private int[] rank = degree;
    private int[] firstChild = degree;
    private int[] nextSibling = degree;
    private int[] queue = degree;
    private int[] position = degree;

    TreeOrder(ShapeBuilder tree) {
        this.tree = tree;
    }

    int[] positions() {
        reset();
        queue[0] = peel();
        int end = 1;
        for (int i = 0; i < end; i++) {
            position[queue[i]] = i;
            for (int child = firstChild[queue[i]]; child != NONE; child = nextSibling[child]) {
                queue[end++] = child;
            }
        }
        return position;
    }

    /** After {@link #positions}. */
    Shape shape() {
        int n = tree.vertices;
        int[] code = new int[n + 3 * (n - 1)];
        int[] orbit = new int[n];
        code[0] = tree.label[queue[0]];
        for (int i = 1; i < n; i++) {
            int v = queue[i];
            int up = position[parent[v]];
            code[i] = tree.label[v];
            code[n + 3 * i - 3] = up;
            code[n + 3 * i - 2] = i;
            code[n + 3 * i - 1] = upLabel[v];
            if (up == code[n + Math.max(0, 3 * i - 6)] && i > 1 && rank[v] == rank[queue[i - 1]]) {
                orbit[i] = orbit[i - 1];
            } else if (rank[v] != rank[queue[0]]) {
                int alike = orbit[up] == up ? v : firstChild[queue[orbit[up]]];
                while (rank[alike] != rank[v]) {
                    alike = nextSibling[alike];
                }
                orbit[i] = position[alike];
            }
        }
        return new Shape(n, code, orbit);
    }

    @Override
    public int compare(int a, int b) {
        if (tree.label[a] != tree.label[b]) {
            return tree.label[b] - tree.label[a];
        }
        if (upLabel[a] != upLabel[b]) {
            return upLabel[b] - upLabel[a];
        }
        int x = firstChild[a];
        int y = firstChild[b];
        while (x != NONE && y != NONE && rank[x] == rank[y]) {
            x = nextSibling[x];
            y = nextSibling[y];
        }
        return (x == NONE ? NONE : rank[x]) - (y == NONE ? NONE : rank[y]);
    }

    /** Returns the root. Of two centres the other becomes its first child, and has its rank if the halves are alike. */
    private int peel() {
        int n = tree.vertices;
        int end = 0;
        for (int v = 0; v < n; v++) {
            if (degree[v] <= 1) {
                queue[end++] = v;
            }
        }
        int start = 0;
        while (true) {
            int roundEnd = end;
            IntArrays.quickSort(queue, start, roundEnd, this);
            for (int i = start; i < roundEnd; i++) {
                rank[queue[i]] = i > start && compare(queue[i - 1], queue[i]) == 0 ? rank[queue[i - 1]] : i;
            }
            if (n - start <= 2) {
                if (n - start == 2) {
                    adopt(queue[start]);
                }
                return queue[n - 1];
            }
            for (; start < roundEnd; start++) {
                int v = queue[start];
                int up = adopt(v);
                parent[up] ^= v;
                upLabel[up] ^= upLabel[v];
                if (--degree[up] == 1) {
                    queue[end++] = up;
                }
            }
        }
    }

    /** Children arrive in ascending rank, and so are listed in descending rank. */
    private int adopt(int v) {
        nextSibling[v] = firstChild[parent[v]];
        firstChild[parent[v]] = v;
        return parent[v];
    }

    private void reset() {
        int n = tree.vertices;
        if (degree.length < n) {
            degree = new int[2 * n];
            parent = new int[2 * n];
            upLabel = new int[2 * n];
            rank = new int[2 * n];
            firstChild = new int[2 * n];
            nextSibling = new int[2 * n];
            queue = new int[2 * n];
            position = new int[2 * n];
        }
        for (int v = 0; v < n; v++) {
            degree[v] = 0;
            parent[v] = 0;
            upLabel[v] = 0;
            firstChild[v] = NONE;
        }
        for (int edge = 0; edge < tree.edges; edge++) {
            join(tree.from[edge], tree.to[edge], tree.edgeLabel[edge]);
            join(tree.to[edge], tree.from[edge], tree.edgeLabel[edge]);
        }
    }

    private void join(int v, int neighbour, int label) {
        degree[v]++;
        parent[v] ^= neighbour;
        upLabel[v] ^= label;
    }
}
