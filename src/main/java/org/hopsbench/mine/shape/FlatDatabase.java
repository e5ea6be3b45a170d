package org.hopsbench.mine.shape;

import java.util.List;
import org.hopsbench.graph.Graph;

/** A database with one numbering of labels for all its graphs. Immutable. */
public final class FlatDatabase {
    private final Labels labels;
    private final FlatGraph[] graphs;
    private final double[] labelShare;
    private final double[] bitShare = new double[Long.SIZE];
    private final int mostVertices;

    public FlatDatabase(List<Graph> database) {
        labels = new Labels(database);
        graphs = database.stream().map(graph -> FlatGraph.of(graph, labels)).toArray(FlatGraph[]::new);
        mostVertices = database.stream().mapToInt(Graph::vertexCount).max().orElse(0);
        labelShare = new double[labels.vertexLabels()];
        double share =
                1.0 / (double) database.stream().mapToLong(Graph::vertexCount).sum();
        for (FlatGraph graph : graphs) {
            tally(graph, share);
        }
    }

    public Labels labels() {
        return labels;
    }

    public int size() {
        return graphs.length;
    }

    public FlatGraph graph(int index) {
        return graphs[index];
    }

    /** In any one graph. */
    public int mostVertices() {
        return mostVertices;
    }

    /** For each vertex of a pattern, a guess of the share of all vertices that could be its image. */
    public double[] shares(FlatGraph pattern) {
        double[] shares = new double[pattern.vertices()];
        for (int u = 0; u < shares.length; u++) {
            shares[u] = labelShare[pattern.label[u]];
            for (long bits = pattern.signature[u]; bits != 0; bits &= bits - 1) {
                shares[u] *= bitShare[Long.numberOfTrailingZeros(bits)];
            }
        }
        return shares;
    }

    /** The place to start a search: the vertex with the least share, and no leaf if there is another. */
    public static int rarest(FlatGraph pattern, double[] shares) {
        int best = 0;
        for (int u = 1; u < shares.length; u++) {
            if (pattern.degree(u) > 1 && (pattern.degree(best) == 1 || shares[u] < shares[best])) {
                best = u;
            }
        }
        return best;
    }

    private void tally(FlatGraph graph, double share) {
        for (int v = 0; v < graph.vertices(); v++) {
            labelShare[graph.label[v]] += share;
            for (long bits = graph.signature[v]; bits != 0; bits &= bits - 1) {
                bitShare[Long.numberOfTrailingZeros(bits)] += share;
            }
        }
    }
}
