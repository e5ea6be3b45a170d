package org.hopsbench.graph;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hopsbench.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, simple graph whose vertices and edges have labels and whose vertices may have values.
 *
 * <p>Vertices are numbered by label and then by value, not in input order, so those of one label, or of one label and
 * value, form a range. All arcs lie in one array. A vertex's arcs are sorted by edge label and neighbour, so its
 * neighbours of one <em>kind</em> (edge label and vertex label) form a <em>block</em> of that array, which is found
 * without scanning. Ranges and blocks are passed as {@link Slice} values. Memory is O(n + m) for any number of labels.
 *
 * <p>A graph is undirected unless it comes from {@link GraphBuilder#directed}. Then neighbours, degrees and sizes are
 * those of the pairs that are joined either way, {@link #labelOut} and {@link #labelIn} tell the directions, and the
 * edge labels of the other methods are codes for both.
 *
 * <p>A vertex or an edge with {@linkplain #hasSeveralLabels several labels} has one name for them all, such as
 * {@code actor & director}, which {@link #partsOf} takes apart.
 */
public final class Graph {
    /** Smaller graphs come by the thousand and are mostly never asked for a block, so their indexes wait until then. */
    private static final int ARCS_INDEXED_AT_ONCE = 1024;

    final Vertices vertices;
    private final Alphabet edgeLabels;
    final Adjacency arcs;
    private final int[] neighbours;
    private final @Nullable Directions directions;
    final LabelSets labelSets;
    private final boolean severalOnVertices;
    private final boolean severalOnEdges;
    /** Whether any arc between two vertices is in the block that is asked about. */
    private final boolean oneEdgeLabel;

    private final Map<List<Boolean>, Graph> views = new ConcurrentHashMap<>(1);

    // Both are immutable, so threads that race to build one do no harm.
    private @Nullable Blocks blocks;
    private @Nullable HubFilter hubs;

    private @Nullable LabelIndex labelIndex;

    Graph(Vertices vertices, Alphabet edgeLabels, Adjacency arcs, boolean directed, LabelSets labelSets) {
        this(vertices, edgeLabels, arcs, directed, labelSets, edgeLabels.size() == 1);
        if (neighbours.length >= ARCS_INDEXED_AT_ONCE) {
            index();
        }
    }

    private Graph(
            Vertices vertices,
            Alphabet edgeLabels,
            Adjacency arcs,
            boolean directed,
            LabelSets labelSets,
            boolean oneEdgeLabel) {
        directions = directed ? new Directions(edgeLabels) : null;
        this.vertices = vertices;
        this.edgeLabels = edgeLabels;
        this.arcs = arcs;
        this.labelSets = labelSets;
        this.oneEdgeLabel = oneEdgeLabel;
        neighbours = arcs.neighbours;
        severalOnVertices = labelSets.occurIn(vertices.labels);
        severalOnEdges = labelSets.occurIn(edgeLabels);
    }

    public int vertexCount() {
        return vertices.label.length;
    }

    public int edgeCount() {
        return neighbours.length / 2;
    }

    public int maxDegree() {
        return arcs.maxDegree;
    }

    public int degree(int v) {
        return Slice.length(arcs(v));
    }

    public Alphabet vertexLabels() {
        return vertices.labels;
    }

    public Alphabet edgeLabels() {
        return edgeLabels;
    }

    public Alphabet values() {
        return vertices.values;
    }

    public int label(int v) {
        return vertices.label[v];
    }

    public int value(int v) {
        return vertices.value[v];
    }

    public String labelName(int v) {
        return vertices.labels.name(label(v));
    }

    /** The vertex's value, or the empty string if it has none. */
    public String valueName(int v) {
        return vertices.values.name(value(v));
    }

    /** The number that {@link GraphBuilder#addVertex} gave this vertex. */
    public int inputIndex(int v) {
        return vertices.inputIndex[v];
    }

    /** The range of vertices with this label; empty for -1. */
    public long verticesWith(int label) {
        return label < 0 ? Slice.EMPTY : vertices.withLabel(label);
    }

    /** The range of vertices with this label and value; empty if either is -1. */
    public long verticesWith(int label, int value) {
        return label < 0 || value < 0 ? Slice.EMPTY : vertices.withValue(label, value);
    }

    /** The positions of all arcs that leave the vertex. */
    public long arcs(int v) {
        return Slice.of(arcs.offsets[v], arcs.offsets[v + 1]);
    }

    public int neighbourAt(int position) {
        return neighbours[position];
    }

    public int edgeLabelAt(int position) {
        return arcs.labelAt(position);
    }

    public boolean isDirected() {
        return directions != null;
    }

    /** The label of the edge from a vertex to the neighbour at one of its positions; null if it only runs back. */
    public @Nullable String labelOut(int v, int position) {
        return label(v, position, true);
    }

    /** The label of the edge to a vertex from the neighbour at one of its positions; null if it only runs there. */
    public @Nullable String labelIn(int v, int position) {
        return label(v, position, false);
    }

    /** The labels that edges were given, in whichever direction. */
    public Set<String> edgeNames() {
        Set<String> names = new HashSet<>();
        for (int id = 0; id < edgeLabels.size(); id++) {
            Stream.of(name(id, true), name(id, false))
                    .filter(Objects::nonNull)
                    .forEach(name -> names.addAll(partsOf(name)));
        }
        return names;
    }

    /** Whether some vertex, or some edge in one direction, has more than one label. Only counting takes such a graph. */
    public boolean hasSeveralLabels() {
        return severalOnVertices || severalOnEdges;
    }

    @Internal
    public boolean hasSeveralVertexLabels() {
        return severalOnVertices;
    }

    @Internal
    public boolean hasSeveralEdgeLabels() {
        return severalOnEdges;
    }

    /** Throws {@link IllegalArgumentException} if the graph has several labels, in a sentence about this subject. */
    @Internal
    public void requireSingleLabels(String subject) {
        if (hasSeveralLabels()) {
            throw new IllegalArgumentException(subject + " takes one label on each vertex and edge; keep one of them");
        }
    }

    /** The labels, in order, that a name from {@link #labelName}, {@link #labelOut} or {@link #labelIn} stands for. */
    public List<String> partsOf(String name) {
        return labelSets.split(name);
    }

    /** The vertex's neighbours in a new array. */
    public int[] neighbours(int v) {
        return Arrays.copyOfRange(neighbours, arcs.offsets[v], arcs.offsets[v + 1]);
    }

    /** The number of the kind of arc that has this edge label and ends at this vertex label; -1 if there is none. */
    public int kind(int edgeLabel, int vertexLabel) {
        return blocks().kind(edgeLabel, vertexLabel);
    }

    /** The positions of the vertex's arcs of one kind, which must exist in the graph. */
    public long block(int v, int kind) {
        return blocks().block(v, kind);
    }

    /** The most arcs of this kind that any vertex with this label has. In the graph of a query that is not plain, a bound that is 0 only if none has any. */
    public int largestBlock(int vertexLabel, int kind) {
        return kind < 0 ? 0 : blocks().largest(vertexLabel, kind);
    }

    /** The part of a block whose neighbours lie in a range of vertices, in logarithmic time. */
    public long narrow(long block, long range) {
        return Slice.narrow(neighbours, block, range);
    }

    /**
     * Whether {@code w} lies in a block of {@code v}, given that it has the block's vertex label and, if the block was
     * narrowed, lies in that range. Mostly constant time, logarithmic at worst.
     */
    public boolean blockContains(int v, long block, int w) {
        int answer = hubs().test(v, w);
        if (answer == HubFilter.ABSENT) {
            return false;
        }
        if (answer == HubFilter.PRESENT && oneEdgeLabel) {
            return true;
        }
        int position = Slice.lowerBound(neighbours, Slice.from(block), Slice.to(block), w);
        return position < Slice.to(block) && neighbours[position] == w;
    }

    /** The label of the edge between two vertices, or -1 if there is none. Scans the smaller neighbourhood. */
    public int edgeLabel(int v, int w) {
        int near = degree(v) <= degree(w) ? v : w;
        for (int i = arcs.offsets[near]; i < arcs.offsets[near + 1]; i++) {
            if (neighbours[i] == (near == v ? w : v)) {
                return arcs.labelAt(i);
            }
        }
        return -1;
    }

    /** False for a graph without vertices. */
    public boolean isConnected() {
        return arcs.isConnected();
    }

    /** A copy in which every vertex has this label. */
    public Graph labelled(String label) {
        return GraphBuilder.copyOf(this, v -> List.of(label), this::valueName, true)
                .build();
    }

    /** This graph with the chosen labels erased; directions go with the edge labels. The copy is made once and kept; its vertices are numbered anew. */
    public Graph without(boolean vertexLabels, boolean edgeLabels) {
        boolean eraseVertices = vertexLabels && vertexLabels().named() > 0;
        boolean eraseEdges = edgeLabels && edgeLabels().named() > 0;
        if (!eraseVertices && !eraseEdges) {
            return this;
        }
        return views.computeIfAbsent(
                List.of(eraseVertices, eraseEdges),
                key -> GraphBuilder.copyOf(
                                this,
                                v -> eraseVertices ? List.of("") : partsOf(labelName(v)),
                                this::valueName,
                                !eraseEdges)
                        .build());
    }

    /** Builds now what a small graph would build at its first search. */
    @Internal
    public void index() {
        blocks = blocks();
        hubs = hubs();
    }

    /** Built at the first call, and then kept. */
    @Internal
    public synchronized LabelIndex labelIndex() {
        if (labelIndex == null) {
            index();
            labelIndex = new LabelIndex(this);
        }
        return labelIndex;
    }

    /** A graph on the same vertices whose arcs are among this one's, and may each occur under several labels. */
    Graph view(Vertices unlabelled, Alphabet labels, Adjacency listed, Blocks found) {
        Graph view = new Graph(unlabelled, labels, listed, false, LabelSets.NONE, false);
        view.blocks = found;
        view.hubs = hubs();
        return view;
    }

    /** Whether an arc runs in the direction that {@link Directions} calls up. */
    boolean runsUp(int v, int position) {
        return inputIndex(v) < inputIndex(neighbours[position]);
    }

    private @Nullable String label(int v, int position, boolean outwards) {
        return name(edgeLabelAt(position), runsUp(v, position) == outwards);
    }

    @Nullable
    String name(int edgeLabel, boolean upwards) {
        return directions == null ? edgeLabels.name(edgeLabel) : directions.label(edgeLabel, upwards);
    }

    private Blocks blocks() {
        Blocks index = blocks;
        if (index == null) {
            index = new BlockIndex(vertices, arcs);
            blocks = index;
        }
        return index;
    }

    private HubFilter hubs() {
        HubFilter filter = hubs;
        if (filter == null) {
            filter = new HubFilter(arcs);
            hubs = filter;
        }
        return filter;
    }
}
