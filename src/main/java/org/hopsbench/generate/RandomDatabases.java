package org.hopsbench.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;

/**
 * Random databases of small graphs. Labels are uniform on the numbers from 0, and a single label means none. They are
 * drawn apart from the edges, so one seed gives the same structures for any number of labels.
 *
 * @see "Welke 2019, Section 2.4"
 */
public final class RandomDatabases {
    private static final int MOST_DRAWS = 100_000;

    private RandomDatabases() {}

    /**
     * Graphs whose size n is uniform on 2 to {@code maxVertices}, with each edge present at a chance of 2q / (n - 1), so
     * that the edge factor q is the expected number of edges a vertex.
     *
     * @param connected whether a disconnected graph is drawn again, size included, which favours small graphs
     */
    public static List<Graph> erdosRenyi(
            int graphs,
            double edgeFactor,
            int maxVertices,
            int vertexLabels,
            int edgeLabels,
            boolean connected,
            long seed) {
        if (!(edgeFactor > 0) || maxVertices < 2 || vertexLabels < 1 || edgeLabels < 1) {
            throw new IllegalArgumentException("give a positive edge factor, at least 2 vertices and at least 1 label");
        }
        Rng structure = new Rng(Rng.derive(seed, "edges"));
        Rng labels = new Rng(Rng.derive(seed, "labels"));
        List<Graph> database = new ArrayList<>();
        for (int draws = 1; database.size() < graphs; draws++) {
            int n = 2 + structure.nextInt(maxVertices - 1);
            IntList ends = independentPairs(n, 2 * edgeFactor / (n - 1), structure);
            if (!connected || isConnected(n, ends)) {
                GraphBuilder builder = new GraphBuilder();
                for (int v = 0; v < n; v++) {
                    builder.addVertex(label(vertexLabels, labels));
                }
                for (int i = 0; i < ends.size(); i += 2) {
                    builder.addEdge(ends.getInt(i), ends.getInt(i + 1), label(edgeLabels, labels));
                }
                database.add(builder.build());
                draws = 0;
            } else if (draws == MOST_DRAWS) {
                throw new IllegalArgumentException(
                        "none of " + MOST_DRAWS + " graphs in a row was connected; raise the edge factor");
            }
        }
        return database;
    }

    /**
     * Snapshots of labelled points that wander in the unit square, joined where they lie within the distance. Each
     * coordinate moves by a normal step and is reflected at the sides. Time is quadratic in the vertices.
     *
     * @param step the standard deviation of a move
     */
    public static List<Graph> brownian(int graphs, int vertices, int labels, double distance, double step, long seed) {
        if (vertices < 1 || labels < 1 || !(distance > 0) || !(step >= 0) || Double.isInfinite(step)) {
            throw new IllegalArgumentException(
                    "give at least 1 vertex and 1 label, a positive distance and a step of 0 or more");
        }
        Rng motion = new Rng(Rng.derive(seed, "points"));
        Rng colours = new Rng(Rng.derive(seed, "labels"));
        String[] label = new String[vertices];
        double[] x = new double[vertices];
        double[] y = new double[vertices];
        for (int v = 0; v < vertices; v++) {
            label[v] = label(labels, colours);
            x[v] = motion.nextDouble();
            y[v] = motion.nextDouble();
        }
        List<Graph> database = new ArrayList<>();
        while (database.size() < graphs) {
            GraphBuilder builder = new GraphBuilder();
            for (int v = 0; v < vertices; v++) {
                builder.addVertex(label[v]);
                for (int w = 0; w < v; w++) {
                    if ((x[v] - x[w]) * (x[v] - x[w]) + (y[v] - y[w]) * (y[v] - y[w]) <= distance * distance) {
                        builder.addEdge(w, v);
                    }
                }
            }
            database.add(builder.build());
            for (int v = 0; v < vertices; v++) {
                x[v] = reflected(x[v] + step * normal(motion));
                y[v] = reflected(y[v] + step * normal(motion));
            }
        }
        return database;
    }

    private static String label(int labels, Rng rng) {
        return labels == 1 ? "" : Integer.toString(rng.nextInt(labels));
    }

    /** The ends of the edges, two by two. Geometric jumps over the absent pairs make it linear. */
    private static IntList independentPairs(int n, double chance, Rng rng) {
        IntList ends = new IntArrayList();
        double logAbsent = StrictMath.log1p(-Math.min(1, chance));
        long a = -1;
        int b = 1;
        while (b < n) {
            a += 1 + (long) Math.min((double) n * n, StrictMath.log1p(-rng.nextDouble()) / logAbsent);
            for (; a >= b && b < n; b++) {
                a -= b;
            }
            if (b < n) {
                ends.add((int) a);
                ends.add(b);
            }
        }
        return ends;
    }

    private static boolean isConnected(int n, IntList ends) {
        int[] parent = new int[n];
        Arrays.setAll(parent, v -> v);
        int components = n;
        for (int i = 0; i < ends.size(); i += 2) {
            int a = root(parent, ends.getInt(i));
            int b = root(parent, ends.getInt(i + 1));
            parent[b] = a;
            components -= a == b ? 0 : 1;
        }
        return components == 1;
    }

    private static int root(int[] parent, int start) {
        int v = start;
        while (parent[v] != v) {
            parent[v] = parent[parent[v]];
            v = parent[v];
        }
        return v;
    }

    /** By Box and Muller, since the JDK's normal draws may change between releases. */
    private static double normal(Rng rng) {
        return StrictMath.sqrt(-2 * StrictMath.log1p(-rng.nextDouble()))
                * StrictMath.cos(2 * Math.PI * rng.nextDouble());
    }

    private static double reflected(double position) {
        double folded = Math.abs(position) % 2;
        return folded > 1 ? 2 - folded : folded;
    }
}
