package org.hopsbench.mine.spanning;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.hopsbench.core.Deadline;

/** Counts and lists the spanning trees of a region. */
final class AllSpanningTrees {
    private AllSpanningTrees() {}

    /**
     * Their number by Kirchhoff's theorem, or limit + 1 if more. Vertices are eliminated from the Laplacian
     * farthest first. The rest then stays connected, so no pivot is below 1 and the product can stop early.
     */
    static long count(Region region, long limit, Deadline.Poller poller) {
        List<Int2DoubleOpenHashMap> weights = new ArrayList<>();
        for (int v = 0; v < region.size(); v++) {
            weights.add(new Int2DoubleOpenHashMap());
            for (int arc = region.start[v]; arc < region.start[v + 1]; arc++) {
                weights.get(v).put(region.head[arc], 1);
            }
        }
        double count = 1;
        for (int v = region.size() - 1; v > 0; v--) {
            Int2DoubleOpenHashMap own = weights.get(v);
            double pivot = own.values().doubleStream().sum();
            count *= pivot;
            if (count > (double) limit + 0.5) {
                return limit + 1;
            }
            int[] neighbours = own.keySet().toIntArray();
            for (int a : neighbours) {
                poller.spend(neighbours.length);
                weights.get(a).remove(v);
                for (int b : neighbours) {
                    if (a != b) {
                        weights.get(a).addTo(b, own.get(a) * own.get(b) / pivot);
                    }
                }
            }
        }
        return Math.round(count);
    }

    /**
     * Each vertex chooses a parent that closes no cycle, farthest first. Its neighbour towards the root has not chosen
     * yet and is always open to it, so the search has no dead ends.
     */
    static List<int[]> list(Region region, Deadline.Poller poller) {
        int n = region.size();
        List<int[]> trees = new ArrayList<>();
        int[] parent = new int[n];
        parent[0] = -1;
        int[] nextArc = region.start.clone();
        for (int v = n - 1; v < n; ) {
            if (v == 0) {
                trees.add(parent.clone());
                v++;
            } else if (nextArc[v] == region.start[v + 1]) {
                nextArc[v] = region.start[v];
                v++;
            } else {
                parent[v] = region.head[nextArc[v]++];
                int end = parent[v];
                while (end > v) {
                    end = parent[end];
                    poller.spend(1);
                }
                v -= end < v ? 1 : 0;
            }
        }
        return trees;
    }
}
