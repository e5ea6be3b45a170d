package org.hopsbench.mine.spanning;

import java.util.Arrays;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.SpanningRule;

/**
 * Draws a spanning tree of a region.
 *
 * <p>Wilson's loop-erased random walks are uniform, and take the mean hitting time, O(n³) at worst. Kruskal's algorithm
 * on shuffled edges takes nearly O(m), and is not uniform.
 *
 * @see "Wilson, STOC 1996; Welke 2019, Section 4.1.3"
 */
final class RandomSpanningTrees {
    private RandomSpanningTrees() {}

    static int[] draw(Region region, SpanningRule rule, Rng rng, Deadline.Poller poller) {
        poller.spend(region.head.length);
        // A random walk needs quadratic time to cross a long path, even where there is nothing to choose.
        return rule == SpanningRule.WILSON && !region.isTree() ? wilson(region, rng, poller) : kruskal(region, rng);
    }

    private static int[] wilson(Region region, Rng rng, Deadline.Poller poller) {
        int[] parent = new int[region.size()];
        boolean[] inTree = new boolean[region.size()];
        parent[0] = -1;
        inTree[0] = true;
        for (int first = 1; first < parent.length; first++) {
            // Only the last exit from a vertex is remembered, which erases the loops.
            for (int v = first; !inTree[v]; v = parent[v]) {
                parent[v] = region.head[region.start[v] + rng.nextInt(region.degree(v))];
                poller.spend(1);
            }
            for (int v = first; !inTree[v]; v = parent[v]) {
                inTree[v] = true;
            }
        }
        return parent;
    }

    private static int[] kruskal(Region region, Rng rng) {
        int n = region.size();
        long[] edges = new long[region.head.length / 2];
        int listed = 0;
        for (int v = 0; v < n; v++) {
            for (int arc = region.start[v]; arc < region.start[v + 1]; arc++) {
                if (v < region.head[arc]) {
                    edges[listed++] = Slice.of(v, region.head[arc]);
                }
            }
        }
        int[] leader = new int[n];
        Arrays.setAll(leader, v -> v);
        int[] degree = new int[n];
        // The exclusive or of a vertex's neighbours in the tree. Once its children are taken off, that is its parent.
        int[] parent = new int[n];
        for (int missing = n - 1; missing > 0; ) {
            int pick = rng.nextInt(listed);
            int a = Slice.from(edges[pick]);
            int b = Slice.to(edges[pick]);
            edges[pick] = edges[--listed];
            if (find(leader, a) != find(leader, b)) {
                leader[find(leader, a)] = find(leader, b);
                parent[a] ^= b;
                parent[b] ^= a;
                degree[a]++;
                degree[b]++;
                missing--;
            }
        }
        for (int first = 1; first < n; first++) {
            for (int v = first; v != 0 && degree[v] == 1; v = parent[v]) {
                degree[v] = 0;
                parent[parent[v]] ^= v;
                degree[parent[v]]--;
            }
        }
        parent[0] = -1;
        return parent;
    }

    private static int find(int[] leader, int member) {
        int v = member;
        while (leader[v] != v) {
            leader[v] = leader[leader[v]];
            v = leader[v];
        }
        return v;
    }
}
