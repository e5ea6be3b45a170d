package org.hopsbench.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.stream.IntStream;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.graph.Slice;

/** Random graphs without labels. */
public final class RandomGraphs {
    private RandomGraphs() {}

    /**
     * A connected graph by preferential attachment, with exactly the given numbers of vertices and edges. Its degrees
     * follow a power law with exponent 3.
     *
     * @see "Barabási and Albert, Science 286, 1999"
     */
    public static Graph powerLaw(int vertices, int edges, long seed) {
        GraphBuilder builder = plain(vertices);
        IntList ends = attachedPairs(vertices, edges, new Rng(seed));
        for (int i = 0; i < ends.size(); i += 2) {
            builder.addEdge(ends.getInt(i), ends.getInt(i + 1));
        }
        return builder.build();
    }

    /**
     * Hubs of one degree, each joined to random vertices among as many others as are given. The hubs also form a ring,
     * so that a walk keeps meeting them. They are labelled "hub" and the others "spoke".
     */
    public static Graph hubs(int hubs, int degree, int spokes, long seed) {
        if (hubs < 3 || degree < 3 || spokes < degree - 2) {
            throw new IllegalArgumentException(
                    "give at least 3 hubs of degree 3 or more, and at least degree - 2 spokes");
        }
        GraphBuilder builder = new GraphBuilder();
        IntStream.range(0, hubs + spokes).forEach(v -> builder.addVertex(v < hubs ? "hub" : "spoke"));
        int[] pool = IntStream.range(hubs, hubs + spokes).toArray();
        Rng rng = new Rng(seed);
        for (int hub = 0; hub < hubs; hub++) {
            builder.addEdge(hub, (hub + 1) % hubs);
            for (int i = 0; i < degree - 2; i++) {
                IntArrays.swap(pool, i, i + rng.nextInt(spokes - i));
                builder.addEdge(hub, pool[i]);
            }
        }
        return builder.build();
    }

    static GraphBuilder plain(int vertices) {
        GraphBuilder builder = new GraphBuilder();
        IntStream.range(0, vertices).forEach(v -> builder.addVertex(""));
        return builder;
    }

    /** The ends of the edges, two by two. Each vertex brings an even share of the edges that are still to come. */
    static IntList attachedPairs(int vertices, int edges, Rng rng) {
        requireEdges(vertices, vertices - 1L, edges);
        IntList ends = new IntArrayList(2 * edges);
        for (int v = 1; v < vertices; v++) {
            int left = edges - ends.size() / 2;
            int share = Math.min(v, (left + vertices - v - 1) / (vertices - v));
            // Rounding at random spreads the remainder over the whole growth.
            if (share > 1 && share < v && rng.nextInt(vertices - v) >= left - (share - 1L) * (vertices - v)) {
                share--;
            }
            int earlier = ends.size();
            IntOpenHashSet chosen = new IntOpenHashSet();
            while (chosen.size() < share) {
                int w = share == v ? chosen.size() : ends.getInt(rng.nextInt(earlier));
                if (chosen.add(w)) {
                    ends.add(v);
                    ends.add(w);
                }
            }
        }
        return ends;
    }

    /** The ends of uniformly drawn distinct edges, two by two. */
    static IntList uniformPairs(int vertices, int edges, Rng rng) {
        requireEdges(vertices, 0, edges);
        IntList ends = new IntArrayList(2 * edges);
        LongOpenHashSet chosen = new LongOpenHashSet();
        while (chosen.size() < edges) {
            int a = rng.nextInt(vertices);
            int b = rng.nextInt(vertices);
            if (a < b && chosen.add(Slice.of(a, b))) {
                ends.add(a);
                ends.add(b);
            }
        }
        return ends;
    }

    private static void requireEdges(int vertices, long least, int edges) {
        long most = Math.min(1 << 29, (long) vertices * (vertices - 1) / 2);
        if (vertices < 1 || edges < least || edges > most) {
            throw new IllegalArgumentException(
                    vertices + " vertices cannot have " + edges + " edges; give " + least + " to " + most);
        }
    }
}
