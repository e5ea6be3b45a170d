package org.hopsbench.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hopsbench.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A graph's labels one by one, and the indexes that find vertices and arcs by them. It depends on the graph alone.
 *
 * <p>A {@link Graph} has one code for all that is on a vertex or an edge: several labels, and those of both directions.
 * Here a <em>name</em> is a single label, numbered by {@link #vertexNames} or {@link #edgeNames}. Thread-safe.
 */
@Internal
public final class LabelIndex {
    /** In place of a name or a value: all of them. */
    public static final int ANY = -1;

    private static final int[] NO_NAMES = {};

    final Graph graph;
    /** The graph's vertices in the same numbering, all with one label. */
    final Vertices unlabelled;

    private final Alphabet vertexNames;
    private final Alphabet edgeNames;
    // These three by the graph's codes.
    private final int[][] namesOfVertex;
    private final int[][] namesUp;
    private final int[][] namesDown;
    /** For each name, the codes that include it. */
    private final IntList[] codes;

    private final Map<ArcIndex.Layout, ArcIndex> arcIndexes = new ConcurrentHashMap<>();

    LabelIndex(Graph graph) {
        this.graph = graph;
        Alphabet none = new Alphabet(List.of(""));
        unlabelled = new Vertices(none, new int[graph.vertexCount()], none, new int[graph.vertexCount()]);
        Alphabet labels = graph.vertexLabels();
        vertexNames = new Alphabet(IntStream.range(0, labels.size())
                .mapToObj(labels::name)
                .flatMap(label -> graph.partsOf(label).stream())
                .collect(Collectors.toSet()));
        edgeNames = new Alphabet(graph.edgeNames());
        namesOfVertex = new int[labels.size()][];
        Arrays.setAll(namesOfVertex, code -> numbered(labels.name(code), vertexNames));
        namesUp = new int[graph.edgeLabels().size()][];
        Arrays.setAll(namesUp, code -> numbered(graph.name(code, true), edgeNames));
        namesDown = new int[namesUp.length][];
        Arrays.setAll(namesDown, code -> numbered(graph.name(code, false), edgeNames));
        codes = Stream.generate(IntArrayList::new).limit(vertexNames.size()).toArray(IntList[]::new);
        for (int code = 0; code < namesOfVertex.length; code++) {
            for (int name : namesOfVertex[code]) {
                codes[name].add(code);
            }
        }
    }

    public Alphabet vertexNames() {
        return vertexNames;
    }

    public Alphabet edgeNames() {
        return edgeNames;
    }

    /** The vertices that have one of these names and one of these values. Either list may be just {@link #ANY}. */
    public VertexSet vertices(IntList names, IntList values) {
        if (names.contains(ANY) && values.contains(ANY)) {
            return new VertexSet(LongStream.of(Slice.of(0, graph.vertexCount())));
        }
        IntStream labels = names.contains(ANY)
                ? IntStream.range(0, namesOfVertex.length)
                : names.intStream().flatMap(name -> codes[name].intStream());
        return new VertexSet(labels.boxed()
                .flatMapToLong(label -> values.intStream()
                        .mapToLong(
                                value -> value == ANY ? graph.verticesWith(label) : graph.verticesWith(label, value))));
    }

    /** Built at the first call, in time and memory linear in the labels on the arcs and their heads, and then kept. */
    public ArcIndex arcs(ArcIndex.Layout layout) {
        return arcIndexes.computeIfAbsent(layout, key -> new ArcIndex(this, key));
    }

    int[] namesOf(int v) {
        return namesOfVertex[graph.label(v)];
    }

    /** The names on the edge that leaves or enters a vertex at one of its positions; none if there is no such edge. */
    int[] namesAt(int v, int position, boolean outwards) {
        return (graph.runsUp(v, position) == outwards ? namesUp : namesDown)[graph.edgeLabelAt(position)];
    }

    private int[] numbered(@Nullable String label, Alphabet names) {
        return label == null
                ? NO_NAMES
                : graph.partsOf(label).stream().mapToInt(names::id).toArray();
    }
}
