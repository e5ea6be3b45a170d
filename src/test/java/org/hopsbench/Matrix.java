package org.hopsbench;

import java.util.Arrays;
import java.util.Random;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;

/** A graph as plain arrays, with a brute-force count that shares no code with the product. */
public record Matrix(String[] label, String[] value, String[][] edge) {
    private static final String NO_EDGE = "none";

    /** How many labels, values and edge labels to draw from; 0 means none. */
    public record Alphabets(int labels, int values, int edgeLabels) {
        public static Alphabets draw(Random random) {
            return new Alphabets(random.nextInt(4), random.nextInt(2) * 2, random.nextInt(3));
        }
    }

    /** Each vertex has a value, and each pair an edge, with the given probability. */
    public static Matrix random(int n, Alphabets alphabets, double valued, double joined, Random random) {
        Matrix matrix = new Matrix(new String[n], new String[n], new String[n][n]);
        for (int b = 0; b < n; b++) {
            matrix.label[b] = letter(alphabets.labels(), random);
            matrix.value[b] = random.nextDouble() < valued ? letter(alphabets.values(), random) : "";
            Arrays.fill(matrix.edge[b], NO_EDGE);
            for (int a = 0; a < b; a++) {
                if (random.nextDouble() < joined) {
                    matrix.join(a, b, alphabets, random);
                }
            }
        }
        return matrix;
    }

    /** The first letter is twice as likely as another, so that siblings repeat. */
    private static String letter(int letters, Random random) {
        return letters == 0 ? "" : Character.toString('a' + random.nextInt(letters + 1) % letters);
    }

    public void join(int a, int b, Alphabets alphabets, Random random) {
        edge[a][b] = letter(alphabets.edgeLabels(), random);
        edge[b][a] = edge[a][b];
    }

    public Graph graph() {
        GraphBuilder builder = new GraphBuilder();
        for (int b = 0; b < label.length; b++) {
            builder.addVertex(label[b], value[b]);
            for (int a = 0; a < b; a++) {
                if (!edge[a][b].equals(NO_EDGE)) {
                    builder.addEdge(a, b, edge[a][b]);
                }
            }
        }
        return builder.build();
    }

    /** The maps from this pattern into the graph, found by trying every image for every vertex. */
    public long mapsInto(Matrix graph, boolean injective, boolean obeyValues) {
        return extend(graph, new int[label.length], 0, injective, obeyValues);
    }

    private long extend(Matrix graph, int[] image, int u, boolean injective, boolean obeyValues) {
        if (u == label.length) {
            return 1;
        }
        long count = 0;
        for (int w = 0; w < graph.label.length; w++) {
            boolean fits = label[u].equals(graph.label[w])
                    && (!obeyValues || value[u].isEmpty() || value[u].equals(graph.value[w]));
            for (int earlier = 0; fits && earlier < u; earlier++) {
                fits = !(injective && image[earlier] == w)
                        && (edge[earlier][u].equals(NO_EDGE) || edge[earlier][u].equals(graph.edge[image[earlier]][w]));
            }
            image[u] = w;
            count += fits ? extend(graph, image, u + 1, injective, obeyValues) : 0;
        }
        return count;
    }
}
