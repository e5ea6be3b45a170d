package org.hopsbench.internal.structure;

import java.util.function.IntPredicate;

/**
 * A graph's components and biconnected blocks, from one depth-first search in O(n + m). Each component is rooted at its
 * first vertex, and each block at its vertex nearest to that.
 *
 * @see "Tarjan, SIAM Journal on Computing 1(2), 1972"
 */
public final class Blocks {
    private final int[] order;
    private final int[] parent;
    /** When a vertex was reached, from 1. */
    private final int[] time;
    /** The earliest time that an edge from its subtree leads to. */
    private final int[] low;

    /** Takes where each vertex's arcs start, with their number at the end, and the arcs' heads. */
    public Blocks(int[] start, int[] head) {
        int n = start.length - 1;
        order = new int[n];
        parent = new int[n];
        time = new int[n];
        low = new int[n];
        int[] nextArc = start.clone();
        int clock = 0;
        for (int root = 0; root < n; root++) {
            if (time[root] > 0) {
                continue;
            }
            reach(root, -1, ++clock);
            for (int v = root; v >= 0; ) {
                if (nextArc[v] == start[v + 1]) {
                    if (parent[v] >= 0) {
                        low[parent[v]] = Math.min(low[parent[v]], low[v]);
                    }
                    v = parent[v];
                    continue;
                }
                int w = head[nextArc[v]++];
                if (time[w] > 0) {
                    low[v] = Math.min(low[v], time[w]);
                } else {
                    reach(w, v, ++clock);
                    v = w;
                }
            }
        }
    }

    /** For each vertex the root of its component; -1 for that root itself. */
    public int[] componentRoots() {
        return roots(v -> parent[parent[v]] < 0);
    }

    /** For each vertex the root of the block above it; -1 for the root of a component. */
    public int[] blockRoots() {
        return roots(v -> low[v] >= time[parent[v]]);
    }

    /** For each vertex the number of the block above it; -1 for the root of a component. */
    int[] blockNumbers() {
        int[] numbers = new int[order.length];
        int count = 0;
        for (int v : order) {
            numbers[v] = parent[v] < 0 ? -1 : low[v] >= time[parent[v]] ? count++ : numbers[parent[v]];
        }
        return numbers;
    }

    private int[] roots(IntPredicate parentIsRoot) {
        int[] roots = new int[order.length];
        for (int v : order) {
            roots[v] = parent[v] < 0 || parentIsRoot.test(v) ? parent[v] : roots[parent[v]];
        }
        return roots;
    }

    private void reach(int v, int from, int now) {
        order[now - 1] = v;
        parent[v] = from;
        time[v] = now;
        low[v] = now;
    }
}
