package org.hopsbench.mine.spanning;

import java.util.function.IntPredicate;
import org.hopsbench.mine.shape.FlatGraph;

/**
 * A graph's components and biconnected blocks, from one depth-first search in O(n + m). Each component is rooted at its
 * first vertex, and each block at its vertex nearest to that.
 *
 * @see "Tarjan, SIAM Journal on Computing 1(2), 1972"
 */
final class Blocks {
    private final int[] order;
    private final int[] parent;
    /** When a vertex was reached, from 1. */
    private final int[] time;
    /** The earliest time that an edge from its subtree leads to. */
    private final int[] low;

    Blocks(FlatGraph graph) {
        int n = graph.vertices();
        order = new int[n];
        parent = new int[n];
        time = new int[n];
        low = new int[n];
        int[] nextArc = graph.start.clone();
        int clock = 0;
        for (int root = 0; root < n; root++) {
            if (time[root] > 0) {
                continue;
            }
            reach(root, -1, ++clock);
            for (int v = root; v >= 0; ) {
                if (nextArc[v] == graph.start[v + 1]) {
                    if (parent[v] >= 0) {
                        low[parent[v]] = Math.min(low[parent[v]], low[v]);
                    }
                    v = parent[v];
                    continue;
                }
                int w = graph.head[nextArc[v]++];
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
    int[] componentRoots() {
        return roots(v -> parent[parent[v]] < 0);
    }

    /** For each vertex the root of the block above it; -1 for the root of a component. */
    int[] blockRoots() {
        return roots(v -> low[v] >= time[parent[v]]);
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
