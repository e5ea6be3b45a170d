package org.hopsbench.mine.shape;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Alphabet;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/**
 * The labels of a whole database, numbered in the order of their names. A <em>kind</em> of arc is an edge label with the
 * label of the vertex that it leads to.
 */
public final class Labels {
    /** With more kinds than this, they share the bits of a signature. */
    private static final int FEW_KINDS = 12;

    private final String[] vertexNames;
    private final String[] edgeNames;
    private final int[] firstBit;
    private final int stride;

    Labels(List<Graph> database) {
        if (database.stream().anyMatch(Graph::isDirected)) {
            throw new IllegalArgumentException("the miners take undirected graphs only");
        }
        database.forEach(graph -> graph.requireSingleLabels("mining"));
        vertexNames = names(database, Graph::vertexLabels);
        edgeNames = names(database, Graph::edgeLabels);
        long kinds = (long) vertexNames.length * edgeNames.length;
        if (kinds >= Integer.MAX_VALUE) {
            throw new InputException("the database has " + vertexNames.length + " vertex labels and " + edgeNames.length
                    + " edge labels, too many to mine; check that they are classes and not names or weights");
        }
        stride = (int) Math.min(FEW_KINDS + 1, kinds);
        // Common labels get the first bits, so that they share theirs with rare ones only.
        long[] frequency = new long[vertexNames.length];
        for (Graph graph : database) {
            int[] ids = vertexIds(graph);
            for (int label = 0; label < ids.length; label++) {
                frequency[ids[label]] += Slice.length(graph.verticesWith(label));
            }
        }
        int[] order = IntStream.range(0, frequency.length).toArray();
        IntArrays.mergeSort(order, (a, b) -> Long.compare(frequency[b], frequency[a]));
        firstBit = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            firstBit[order[rank]] = rank * edgeNames.length;
        }
    }

    public String vertexName(int label) {
        return vertexNames[label];
    }

    public String edgeName(int label) {
        return edgeNames[label];
    }

    /** Negative if the database has no such label. */
    public int vertexId(String name) {
        return Arrays.binarySearch(vertexNames, name);
    }

    public int edgeId(String name) {
        return Arrays.binarySearch(edgeNames, name);
    }

    public int vertexLabels() {
        return vertexNames.length;
    }

    public int kind(int edgeLabel, int vertexLabel) {
        return edgeLabel * vertexNames.length + vertexLabel;
    }

    public int edgeLabel(int kind) {
        return kind / vertexNames.length;
    }

    public int vertexLabel(int kind) {
        return kind % vertexNames.length;
    }

    /**
     * A bit for the first arc of each kind, one for the second, and so on. A vertex can only be the image of one whose
     * signature is a subset of its own. The kinds must be sorted.
     */
    public long signature(int[] kinds, int from, int to) {
        long signature = 0;
        int bit = 0;
        for (int i = from; i < to; i++) {
            bit = i > from && kinds[i] == kinds[i - 1]
                    ? bit + stride
                    : firstBit[vertexLabel(kinds[i])] + edgeLabel(kinds[i]);
            signature |= 1L << bit;
        }
        return signature;
    }

    /** The database's number for each of the graph's own. */
    int[] vertexIds(Graph graph) {
        return ids(graph.vertexLabels(), vertexNames);
    }

    int[] edgeIds(Graph graph) {
        return ids(graph.edgeLabels(), edgeNames);
    }

    private static int[] ids(Alphabet own, String[] names) {
        int[] ids = new int[own.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = Arrays.binarySearch(names, own.name(i));
        }
        return ids;
    }

    private static String[] names(List<Graph> database, Function<Graph, Alphabet> labels) {
        Set<String> names = new HashSet<>();
        for (Graph graph : database) {
            Alphabet alphabet = labels.apply(graph);
            for (int i = 0; i < alphabet.size(); i++) {
                names.add(alphabet.name(i));
            }
        }
        return names.stream().sorted().toArray(String[]::new);
    }
}
