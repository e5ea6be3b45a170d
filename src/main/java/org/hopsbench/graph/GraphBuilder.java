package org.hopsbench.graph;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongIterator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Collects vertices and edges for a {@link Graph}. Loops and repeated edges are dropped. The empty string means no
 * label or no value. A vertex or an edge has one label, unless {@link #addVertexLabel} or {@link #addEdgeLabel} gives it
 * more. Not thread-safe.
 */
public final class GraphBuilder {
    /** The most vertices of a graph. */
    public static final int MAX_VERTICES = 500_000_000;

    /** The most edges, repeats included. Both directions of all must fit one array. */
    public static final int MAX_EDGES = 1_000_000_000;

    /** Below this, sorting each vertex's arcs by itself is quicker. */
    private static final int ARCS_SORTED_IN_BUCKETS = 1 << 18;

    private Column labels = new Column();
    private final Column values = new Column();
    private final Column edgeLabels = new Column();
    private final Ends ends = new Ends();

    /** The label of each labelled edge. Null until a second label makes a contradiction possible. */
    private @Nullable Long2IntOpenHashMap labelledEdges;

    /** For a directed graph, the label of each edge by its tail and head. */
    private @Nullable Long2ObjectOpenHashMap<String> directedEdges;

    /** All labels of the vertices that have several, and likewise by {@link #key} for edges. */
    private final Int2ObjectOpenHashMap<Set<String>> severalOnVertex = new Int2ObjectOpenHashMap<>(0);

    private final Long2ObjectOpenHashMap<Set<String>> severalOnEdge = new Long2ObjectOpenHashMap<>(0);

    /** A builder whose edges run from their first vertex to their second. A pair may be joined both ways. */
    public static GraphBuilder directed() {
        GraphBuilder builder = new GraphBuilder();
        builder.directedEdges = new Long2ObjectOpenHashMap<>();
        return builder;
    }

    public int addVertex(String label) {
        return addVertex(label, "");
    }

    /** Returns the number by which {@link #addEdge} knows the vertex. The finished graph numbers it anew. */
    public int addVertex(String label, String value) {
        labels.add(label);
        values.add(value);
        return labels.size() - 1;
    }

    /** Gives a vertex a label besides those that it has. A pattern's label matches if it is among them. */
    public void addVertexLabel(int vertex, String label) {
        String first = labels.name(labels.idAt(Objects.checkIndex(vertex, labels.size())));
        if (!label.isEmpty() && !label.equals(first)) {
            severalOnVertex.computeIfAbsent(vertex, (int v) -> setOf(first)).add(label);
        }
    }

    public void addEdge(int a, int b) {
        addEdge(a, b, "");
    }

    /** Throws {@link IllegalArgumentException} if the two are already joined under another label. */
    public void addEdge(int a, int b, String label) {
        String other = join(a, b, label);
        if (!other.isEmpty() && !severalOnEdge.getOrDefault(key(a, b), Set.of()).contains(label)) {
            throw new IllegalArgumentException("has both the label '" + other + "' and '" + label + "'");
        }
    }

    /**
     * Gives an edge, which is added if it is new, a label besides those that it has. A pattern's label matches if it is
     * among them. The pair is still one edge, so a map onto it counts once.
     */
    public void addEdgeLabel(int a, int b, String label) {
        String other = join(a, b, label);
        if (!other.isEmpty()) {
            severalOnEdge
                    .computeIfAbsent(key(a, b), (long edge) -> setOf(other))
                    .add(label);
        }
    }

    /** Adds the edge and returns the empty string, unless it has another label, which is then returned. */
    private String join(int a, int b, String label) {
        Objects.checkIndex(a, labels.size());
        Objects.checkIndex(b, labels.size());
        if (a == b) {
            return "";
        }
        if (directedEdges != null) {
            // A stated label wins over none.
            String kept = directedEdges.merge(
                    Slice.of(a, b),
                    edgeLabels.name(edgeLabels.intern(label)),
                    (earlier, later) -> earlier.isEmpty() ? later : earlier);
            return label.isEmpty() || label.equals(kept) ? "" : Objects.requireNonNull(kept);
        }
        if (!label.isEmpty()) {
            int id = edgeLabels.intern(label);
            int first = edgeLabels.named() > 1 ? firstLabel(a, b, id) : id;
            if (first != id) {
                return edgeLabels.name(first);
            }
        }
        append(a, b, label);
        return "";
    }

    private void append(int a, int b, String label) {
        ends.add(a, b);
        edgeLabels.add(label);
    }

    public int vertexCount() {
        return labels.size();
    }

    /** Gives each vertex that has been added a new label in place of all that it has, by its number. */
    public void relabel(IntFunction<String> label) {
        Column changed = new Column();
        for (int v = 0; v < labels.size(); v++) {
            changed.add(label.apply(v));
        }
        labels = changed;
        severalOnVertex.clear();
    }

    public Graph build() {
        LabelSets sets = labelSets();
        if (directedEdges != null) {
            return build(packed(directedEdges, sets), sets);
        }
        if (severalOnEdge.isEmpty()) {
            return build(this, sets);
        }
        GraphBuilder joined = new GraphBuilder();
        for (int i = 0; i < edgeLabels.size(); i++) {
            int a = ends.get(2 * i);
            int b = ends.get(2 * i + 1);
            Set<String> several = severalOnEdge.get(pair(a, b));
            joined.append(a, b, several == null ? edgeLabels.name(edgeLabels.idAt(i)) : sets.join(several));
        }
        return build(joined, sets);
    }

    private LabelSets labelSets() {
        if (severalOnVertex.isEmpty() && severalOnEdge.isEmpty()) {
            return LabelSets.NONE;
        }
        Set<String> all = new HashSet<>(labels.names());
        all.addAll(edgeLabels.names());
        severalOnVertex.values().forEach(all::addAll);
        return LabelSets.avoiding(all);
    }

    /** One edge for each joined pair, whose label tells both directions. */
    private GraphBuilder packed(Long2ObjectOpenHashMap<String> arcs, LabelSets sets) {
        LongFunction<@Nullable String> label =
                arc -> severalOnEdge.containsKey(arc) ? sets.join(severalOnEdge.get(arc)) : arcs.get(arc);
        GraphBuilder packed = new GraphBuilder();
        for (LongIterator edges = arcs.keySet().iterator(); edges.hasNext(); ) {
            long edge = edges.nextLong();
            long up = pair(Slice.from(edge), Slice.to(edge));
            long down = Slice.of(Slice.to(up), Slice.from(up));
            if (edge == up || !arcs.containsKey(up)) {
                packed.append(Slice.from(up), Slice.to(up), Directions.pack(label.apply(up), label.apply(down)));
            }
        }
        return packed;
    }

    /** This builder's vertices with another's edges. */
    private Graph build(GraphBuilder edges, LabelSets sets) {
        Column joined = severalOnVertex.isEmpty() ? labels : joinedLabels(sets);
        Alphabet labelNames = joined.alphabet();
        Alphabet valueNames = values.alphabet();
        Alphabet edgeNames = edges.edgeLabels.alphabet();
        Vertices vertices =
                new Vertices(labelNames, joined.numbered(labelNames), valueNames, values.numbered(valueNames));
        Adjacency arcs;
        if (edgeNames.size() > 1) {
            arcs = new Adjacency(vertices, edges.ends, edges.edgeLabels.numbered(edgeNames));
        } else if (edges.ends.size() >= ARCS_SORTED_IN_BUCKETS) {
            arcs = ArcSorter.sort(vertices, edges.ends);
        } else {
            arcs = new Adjacency(vertices, edges.ends, null);
        }
        return new Graph(vertices, edgeNames, arcs, directedEdges != null, sets);
    }

    private Column joinedLabels(LabelSets sets) {
        Column joined = new Column();
        for (int v = 0; v < labels.size(); v++) {
            Set<String> several = severalOnVertex.get(v);
            joined.add(several == null ? labels.name(labels.idAt(v)) : sets.join(several));
        }
        return joined;
    }

    /** The label that an undirected edge got first, which is this one if it has none yet. */
    private int firstLabel(int a, int b, int label) {
        if (labelledEdges == null) {
            labelledEdges = new Long2IntOpenHashMap();
            labelledEdges.defaultReturnValue(-1);
            for (int i = 0; i < edgeLabels.size(); i++) {
                if (!edgeLabels.name(edgeLabels.idAt(i)).isEmpty()) {
                    labelledEdges.put(pair(ends.get(2 * i), ends.get(2 * i + 1)), edgeLabels.idAt(i));
                }
            }
        }
        int earlier = labelledEdges.putIfAbsent(pair(a, b), label);
        return earlier < 0 ? label : earlier;
    }

    /** Sorted, so that the order in which labels are given does not matter. */
    private static Set<String> setOf(String label) {
        return new TreeSet<>(label.isEmpty() ? Set.of() : Set.of(label));
    }

    private long key(int a, int b) {
        return directedEdges == null ? pair(a, b) : Slice.of(a, b);
    }

    private static long pair(int a, int b) {
        return Slice.of(Math.min(a, b), Math.max(a, b));
    }

    /** The graph's vertices in their input order, with other labels and values, and its edges. */
    static GraphBuilder copyOf(
            Graph graph, IntFunction<List<String>> labels, IntFunction<String> value, boolean keepEdgeLabels) {
        int[] byInput = graph.vertices.byInput();
        boolean directed = keepEdgeLabels && graph.isDirected();
        GraphBuilder copy = directed ? directed() : new GraphBuilder();
        for (int v : byInput) {
            List<String> own = labels.apply(v);
            int added = copy.addVertex(own.get(0), value.apply(v));
            own.forEach(label -> copy.addVertexLabel(added, label));
        }
        for (int v = 0; v < byInput.length; v++) {
            for (int i = Slice.from(graph.arcs(v)); i < Slice.to(graph.arcs(v)); i++) {
                String name = keepEdgeLabels ? graph.labelOut(v, i) : "";
                if (name != null && (directed || v < graph.neighbourAt(i))) {
                    for (String label : graph.partsOf(name)) {
                        copy.addEdgeLabel(graph.inputIndex(v), graph.inputIndex(graph.neighbourAt(i)), label);
                    }
                }
            }
        }
        return copy;
    }
}
