package org.hopsbench.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * Collects vertices and edges for a {@link Graph}. Loops and repeated edges are dropped. The empty string means no
 * label or no value. Not thread-safe.
 */
public final class GraphBuilder {
    private final Column labels = new Column();
    private final Column values = new Column();
    private final Column edgeLabels = new Column();
    private final IntArrayList ends = new IntArrayList();
    private final Long2IntOpenHashMap labelledEdges = new Long2IntOpenHashMap();

    public int addVertex(String label) {
        return addVertex(label, "");
    }

    /** Returns the number by which {@link #addEdge} knows the vertex. The finished graph numbers it anew. */
    public int addVertex(String label, String value) {
        labels.add(label);
        values.add(value);
        return labels.size - 1;
    }

    public void addEdge(int a, int b) {
        addEdge(a, b, "");
    }

    /** Throws {@link IllegalArgumentException} if the two are already joined under another label. */
    public void addEdge(int a, int b, String label) {
        Objects.checkIndex(a, labels.size);
        Objects.checkIndex(b, labels.size);
        if (a == b) {
            return;
        }
        if (!label.isEmpty()) {
            long pair = Slice.of(Math.min(a, b), Math.max(a, b));
            int earlier = labelledEdges.getOrDefault(pair, -1);
            if (earlier >= 0 && !edgeLabels.names.get(earlier).equals(label)) {
                throw new IllegalArgumentException(
                        "has both the label '" + edgeLabels.names.get(earlier) + "' and '" + label + "'");
            }
            labelledEdges.put(pair, edgeLabels.intern(label));
        }
        ends.add(a);
        ends.add(b);
        edgeLabels.add(label);
    }

    public int vertexCount() {
        return labels.size;
    }

    public Graph build() {
        Alphabet labelNames = new Alphabet(labels.names);
        Alphabet valueNames = new Alphabet(values.names);
        Alphabet edgeNames = new Alphabet(edgeLabels.names);
        Vertices vertices =
                new Vertices(labelNames, labels.numbered(labelNames), valueNames, values.numbered(valueNames));
        return new Graph(
                vertices,
                edgeNames,
                new Adjacency(vertices, ends, edgeNames.size() > 1 ? edgeLabels.numbered(edgeNames) : null));
    }

    /** The graph's vertices in their input order, with other labels and values, and its edges. */
    static GraphBuilder copyOf(
            Graph graph, IntFunction<String> label, IntFunction<String> value, boolean keepEdgeLabels) {
        int[] byInput = new int[graph.vertexCount()];
        for (int v = 0; v < byInput.length; v++) {
            byInput[graph.inputIndex(v)] = v;
        }
        GraphBuilder copy = new GraphBuilder();
        for (int v : byInput) {
            copy.addVertex(label.apply(v), value.apply(v));
        }
        for (int v = 0; v < byInput.length; v++) {
            for (int i = Slice.from(graph.arcs(v)); i < Slice.to(graph.arcs(v)); i++) {
                if (v < graph.neighbourAt(i)) {
                    copy.addEdge(
                            graph.inputIndex(v),
                            graph.inputIndex(graph.neighbourAt(i)),
                            keepEdgeLabels ? graph.edgeLabels().name(graph.edgeLabelAt(i)) : "");
                }
            }
        }
        return copy;
    }

    /** A sequence of interned names that takes no memory while they are all the same. */
    private static final class Column {
        private final List<String> names = new ArrayList<>();
        private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
        private final IntArrayList entries = new IntArrayList();
        private int size;

        int intern(String name) {
            int id = ids.getOrDefault(name, names.size());
            if (id == names.size()) {
                names.add(name);
                ids.put(name, id);
            }
            return id;
        }

        void add(String name) {
            int id = intern(name);
            if (names.size() > 1) {
                entries.size(size);
                entries.add(id);
            }
            size++;
        }

        int[] numbered(Alphabet alphabet) {
            int[] sortedId = names.stream().mapToInt(alphabet::id).toArray();
            int[] result = new int[size];
            for (int i = 0; i < entries.size(); i++) {
                result[i] = sortedId[entries.getInt(i)];
            }
            return result;
        }
    }
}
