package org.hopsbench.mine.reafum;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.MiningOptions;

/**
 * The exact edit distance of two small graphs, by branch and bound over the maps of the smaller into the larger.
 *
 * <p>With unit costs it never pays to delete one vertex and insert another, so those maps are enough. The search starts
 * from the cost of keeping nothing, and gains 1 for a kept label or edge. What is left to gain is bounded by the labels
 * and edges that both graphs still have. Exponential in the smaller graph, but quick for graphs that are close.
 */
final class EditSearch {
    private static final int NO_EDGE = -1;

    /** A graph with its vertices in breadth-first order, so that edges are decided early. */
    static final class Matrix {
        private final int[] label;
        private final int[][] edge;
        private final int[] sortedLabels;
        private final int edges;

        /** Labels get their numbers from the map, which the graphs to be compared must share. */
        Matrix(Graph graph, Map<String, Integer> numbers) {
            if (graph.isDirected() || graph.vertexCount() > MiningOptions.MOST_VERTICES) {
                throw new IllegalArgumentException("the edit distance takes undirected graphs of up to "
                        + MiningOptions.MOST_VERTICES + " vertices");
            }
            graph.requireSingleLabels("the edit distance");
            int[] order = breadthFirst(graph);
            label = new int[order.length];
            edge = new int[order.length][order.length];
            for (int i = 0; i < order.length; i++) {
                label[i] = numbers.computeIfAbsent(graph.labelName(order[i]), name -> numbers.size());
                for (int j = 0; j < order.length; j++) {
                    int own = graph.edgeLabel(order[i], order[j]);
                    edge[i][j] = own < 0
                            ? NO_EDGE
                            : numbers.computeIfAbsent(graph.edgeLabels().name(own), name -> numbers.size());
                }
            }
            sortedLabels = Arrays.stream(label).sorted().toArray();
            edges = graph.edgeCount();
        }

        private static int[] breadthFirst(Graph graph) {
            IntArrayList order = new IntArrayList();
            for (int start = 0, next = 0; start < graph.vertexCount(); start++) {
                if (!order.contains(start)) {
                    order.add(start);
                }
                for (; next < order.size(); next++) {
                    Arrays.stream(graph.neighbours(order.getInt(next)))
                            .filter(w -> !order.contains(w))
                            .forEachOrdered(order::add);
                }
            }
            return order.toIntArray();
        }
    }

    private final Matrix small;
    private final Matrix large;
    private final Deadline.Poller poller;
    private final int[] image;

    /** By label: the small graph's unplaced vertices less the large graph's unused ones. */
    private final int[] surplus;

    private EditSearch(Matrix small, Matrix large, Deadline.Poller poller) {
        this.small = small;
        this.large = large;
        this.poller = poller;
        image = new int[small.label.length];
        surplus = new int
                [1
                        + IntStream.concat(Arrays.stream(small.label), Arrays.stream(large.label))
                                .max()
                                .orElse(0)];
        Arrays.stream(small.label).forEach(label -> surplus[label]++);
        Arrays.stream(large.label).forEach(label -> surplus[label]--);
    }

    /** From the numbers of edges and the vertices' labels alone. */
    static int lowerBound(Matrix a, Matrix b) {
        return Math.max(a.label.length, b.label.length) - sharedLabels(a, b) + Math.abs(a.edges - b.edges);
    }

    static boolean within(Matrix a, Matrix b, int edits, Deadline.Poller poller) {
        int spare = edits - lowerBound(a, b);
        if (spare < 0) {
            return false;
        }
        EditSearch search =
                a.label.length <= b.label.length ? new EditSearch(a, b, poller) : new EditSearch(b, a, poller);
        return search.place(0, 0, search.small.edges - search.large.edges, spare);
    }

    private static int sharedLabels(Matrix a, Matrix b) {
        int shared = 0;
        for (int i = 0, j = 0; i < a.label.length && j < b.label.length; ) {
            int order = a.sortedLabels[i] - b.sortedLabels[j];
            shared += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return shared;
    }

    /**
     * @param edgeSurplus the small graph's undecided edges less the large graph's
     * @param spare the edits that may still be spent beyond those that the bound foresees
     */
    private boolean place(int u, long used, int edgeSurplus, int spare) {
        if (u == image.length) {
            return true;
        }
        poller.spend(large.label.length * (u + 1));
        for (int w = 0; w < large.label.length; w++) {
            if ((used >>> w & 1) != 0) {
                continue;
            }
            int edits = 0;
            int edgesLeft = edgeSurplus;
            for (int earlier = 0; earlier < u; earlier++) {
                int own = small.edge[u][earlier];
                int other = large.edge[w][image[earlier]];
                edits += own == other ? 0 : 1;
                edgesLeft += (other == NO_EDGE ? 0 : 1) - (own == NO_EDGE ? 0 : 1);
            }
            edits += Math.abs(edgesLeft) - Math.abs(edgeSurplus) + labelsLost(small.label[u], large.label[w]);
            if (edits <= spare) {
                image[u] = w;
                surplus[small.label[u]]--;
                surplus[large.label[w]]++;
                boolean found = place(u + 1, used | 1L << w, edgesLeft, spare - edits);
                surplus[small.label[u]]++;
                surplus[large.label[w]]--;
                if (found) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Pairing two different labels robs each of a partner, unless its side has one to spare. */
    private int labelsLost(int own, int other) {
        return own == other ? 0 : (surplus[own] <= 0 ? 1 : 0) + (surplus[other] >= 0 ? 1 : 0);
    }
}
