package org.hopsbench.count;

import static org.hopsbench.graph.LabelIndex.ANY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.graph.Alphabet;
import org.hopsbench.graph.ArcIndex;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.LabelIndex;
import org.hopsbench.graph.Selection;
import org.hopsbench.graph.VertexSet;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern asks of a graph's vertices and edges, in the terms of the graph's {@link LabelIndex}. It reads no arcs.
 *
 * <p>A text that the graph has as a name means that name. Otherwise {@code *} means any, and {@code a|b} either. Below,
 * a <em>choice</em> is the list of the names that a text takes, or just {@link LabelIndex#ANY}.
 */
final class Demands {
    private static final IntList ALL = IntList.of(ANY);

    private final Graph graph;
    private final Graph shape;
    private final boolean obeysValues;
    private final LabelIndex labels;
    private final Set<String> askedEdges;
    /** Whether the pattern has no edge labels, and so takes any. */
    private final boolean anyEdge;

    private final List<VertexDemand> vertices = new ArrayList<>();
    private final ArcIndex arcs;

    /**
     * What one pattern vertex takes.
     *
     * @param name the one name that it asks for, or {@link LabelIndex#ANY} for a set or a wildcard
     * @param narrower whether fewer vertices fit than have that name
     */
    private record VertexDemand(VertexSet fitting, int name, boolean narrower) {}

    Demands(Graph graph, Graph shape, boolean obeysValues) {
        this.graph = graph;
        this.shape = shape;
        this.obeysValues = obeysValues;
        labels = graph.labelIndex();
        askedEdges = shape.edgeNames();
        anyEdge = askedEdges.stream().allMatch(String::isEmpty);
        boolean anyLabel = shape.vertexLabels().named() == 0;
        for (int u = 0; u < shape.vertexCount(); u++) {
            IntList names = anyLabel ? ALL : choice(shape.labelName(u), labels.vertexNames());
            IntList values = value(u).isEmpty() ? ALL : choice(value(u), graph.values());
            vertices.add(new VertexDemand(
                    labels.vertices(names, values),
                    names.size() == 1 ? names.getInt(0) : ANY,
                    names.size() != 1 || !values.equals(ALL)));
        }
        arcs = labels.arcs(new ArcIndex.Layout(
                graph.isDirected() && shape.isDirected(),
                keys(askedEdges.stream().map(asked -> edgeChoice(asked).equals(ALL))),
                keys(vertices.stream().map(vertex -> vertex.name() == ANY))));
    }

    /** Whether the candidates are the blocks and ranges of the graph itself, without the labels that are not asked for. */
    static boolean arePlain(Graph graph, Graph shape, boolean obeysValues) {
        return !graph.isDirected()
                && !shape.isDirected()
                && !(graph.hasSeveralVertexLabels() && shape.vertexLabels().named() > 0)
                && !(graph.hasSeveralEdgeLabels() && shape.edgeLabels().named() > 0)
                && areLiteral(shape.vertexLabels(), graph.vertexLabels())
                && areLiteral(shape.edgeLabels(), graph.edgeLabels())
                && (!obeysValues || areLiteral(shape.values(), graph.values()));
    }

    /** Whether the pattern has a label set or a wildcard. */
    boolean hasChoices() {
        return !areLiteral(shape.vertexLabels(), labels.vertexNames())
                || (obeysValues && !areLiteral(shape.values(), graph.values()))
                || !askedEdges.stream().allMatch(asked -> isLiteral(asked, labels.edgeNames()));
    }

    /** The members of the pattern's sets that the graph does not have. */
    List<String> strangers() {
        Set<String> strangers = new TreeSet<>();
        for (int u = 0; u < shape.vertexCount(); u++) {
            addStrangers(shape.labelName(u), labels.vertexNames(), strangers);
            addStrangers(value(u), graph.values(), strangers);
        }
        askedEdges.forEach(asked -> addStrangers(asked, labels.edgeNames(), strangers));
        return List.copyOf(strangers);
    }

    /** The graph vertices that fit a pattern vertex. */
    VertexSet vertices(int u) {
        return vertices.get(u).fitting();
    }

    /** The index that the selections refer to. */
    ArcIndex arcs() {
        return arcs;
    }

    /** The graph's arcs that fit the pattern's arc at this position of this vertex. */
    Selection selection(int u, int position) {
        VertexDemand tail = vertices.get(u);
        VertexDemand head = vertices.get(shape.neighbourAt(position));
        // Where directions play no part, the two are equal.
        List<IntList> relations = Stream.concat(
                        relations(true, shape.labelOut(u, position), head),
                        relations(false, shape.labelIn(u, position), head))
                .distinct()
                .toList();
        return new Selection(tail.fitting(), tail.name(), relations, head.fitting(), head.narrower());
    }

    /** Nothing if the pattern has no edge in this direction. */
    private Stream<IntList> relations(boolean outwards, @Nullable String asked, VertexDemand head) {
        return asked == null
                ? Stream.empty()
                : Stream.of(IntArrayList.toList(edgeChoice(asked)
                        .intStream()
                        .map(name -> arcs.relation(outwards, name, head.name()))
                        .filter(relation -> relation >= 0)));
    }

    private IntList edgeChoice(String asked) {
        return anyEdge ? ALL : choice(asked, labels.edgeNames());
    }

    private String value(int u) {
        return obeysValues ? shape.valueName(u) : "";
    }

    /** A set of all names is a wildcard, which needs no merging. */
    private static IntList choice(String asked, Alphabet known) {
        if (asked.equals("*") && !isLiteral(asked, known)) {
            return ALL;
        }
        IntList names = IntArrayList.toList((isLiteral(asked, known) ? Stream.of(asked) : members(asked))
                .mapToInt(known::id)
                .filter(id -> id >= 0)
                .sorted()
                .distinct());
        return names.size() == known.size() ? ALL : names;
    }

    private static ArcIndex.Keys keys(Stream<Boolean> areWildcards) {
        List<Boolean> cases = areWildcards.distinct().toList();
        if (cases.size() == 2) {
            return ArcIndex.Keys.BOTH;
        }
        return cases.contains(false) ? ArcIndex.Keys.NAMES : ArcIndex.Keys.WILDCARD;
    }

    private static void addStrangers(String asked, Alphabet known, Set<String> strangers) {
        if (!asked.equals("*") && !isLiteral(asked, known)) {
            members(asked).filter(name -> known.id(name) < 0).forEach(strangers::add);
        }
    }

    private static Stream<String> members(String set) {
        return Arrays.stream(set.split("\\|", -1)).map(String::strip);
    }

    private static boolean isLiteral(String text, Alphabet known) {
        return (!text.equals("*") && text.indexOf('|') < 0) || known.id(text) >= 0;
    }

    private static boolean areLiteral(Alphabet asked, Alphabet known) {
        return IntStream.range(0, asked.size()).allMatch(id -> isLiteral(asked.name(id), known));
    }
}
