package org.hopsbench.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.hopsbench.core.Internal;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Relations;
import org.hopsbench.graph.Slice;
import org.jspecify.annotations.Nullable;

/**
 * A pattern bound to a graph, with its labels and values in the graph's numbering. Immutable.
 *
 * <p>{@link Counting} answers queries with an {@link #obstacle} itself, so an algorithm may assume that every pattern
 * vertex has candidates and that every arc's kind exists.
 */
public final class Query {
    private final Graph data;
    private final Graph graph;
    private final Pattern pattern;
    private final Semantics semantics;
    private final int[] label;
    private final long[] candidates;
    private final List<List<Arc>> arcs = new ArrayList<>();
    /** Null for a plain query. */
    private final @Nullable Demands demands;

    private Query(Graph data, Pattern pattern, Semantics semantics) {
        Graph shape = pattern.graph();
        this.data = data;
        this.pattern = pattern;
        this.semantics = semantics;
        label = new int[shape.vertexCount()];
        candidates = new long[label.length];
        int[] edgeLabel;
        if (Demands.arePlain(data, shape, semantics.obeysValues())) {
            demands = null;
            graph = data.without(
                    shape.vertexLabels().named() == 0,
                    shape.edgeCount() > 0 && shape.edgeLabels().named() == 0);
            for (int u = 0; u < label.length; u++) {
                label[u] = graph.vertexLabels().id(shape.labelName(u));
                candidates[u] = semantics.obeysValues() && !shape.valueName(u).isEmpty()
                        ? graph.verticesWith(label[u], graph.values().id(shape.valueName(u)))
                        : graph.verticesWith(label[u]);
            }
            edgeLabel = new int[2 * shape.edgeCount()];
            for (int i = 0; i < edgeLabel.length; i++) {
                edgeLabel[i] = graph.edgeLabels().id(shape.edgeLabels().name(shape.edgeLabelAt(i)));
            }
        } else {
            demands = new Demands(data, shape, semantics.obeysValues());
            List<Relations.Relation> relations = new ArrayList<>();
            edgeLabel = demands.numberArcs(relations);
            graph = Relations.of(data, relations);
            for (int u = 0; u < label.length; u++) {
                BitSet fitting = demands.vertices(u);
                candidates[u] = fitting.isEmpty() ? Slice.EMPTY : Slice.of(fitting.nextSetBit(0), fitting.length());
            }
        }
        for (int u = 0; u < label.length; u++) {
            List<Arc> leaving = new ArrayList<>();
            for (int i = Slice.from(shape.arcs(u)); i < Slice.to(shape.arcs(u)); i++) {
                int head = shape.neighbourAt(i);
                long range = demands == null ? candidates[head] : graph.verticesWith(0);
                leaving.add(new Arc(graph, u, head, edgeLabel[i], label[head], range));
            }
            leaving.sort(Comparator.comparingInt(arc -> demands == null ? 0 : arc.kind()));
            arcs.add(List.copyOf(leaving));
        }
    }

    public static Query of(Graph graph, Pattern pattern) {
        return of(graph, pattern, Semantics.EMBEDDINGS);
    }

    public static Query of(Graph graph, Pattern pattern, Semantics semantics) {
        return new Query(graph, pattern, semantics);
    }

    /**
     * Builds the indexes of the graph that this pattern will use, so that their time can be reported apart. They depend on
     * the graph alone and are kept with it, so a later call finds them.
     */
    @Internal
    public static void index(Graph graph, Pattern pattern, Semantics semantics) {
        Graph shape = pattern.graph();
        if (Demands.arePlain(graph, shape, semantics.obeysValues())) {
            of(graph, pattern, semantics).graph().index();
        }
    }

    /** The graph to search: the given one, without the labels that the pattern does not use at all. */
    public Graph graph() {
        return graph;
    }

    /** The graph as it was given. */
    public Graph data() {
        return data;
    }

    /**
     * False with directions, label sets or wildcards. {@link #graph} is then made for this pattern: its vertices are those of
     * {@link #data}, its arcs' blocks may overlap, and only the arcs keep a vertex from the misfits among its candidates.
     */
    public boolean isPlain() {
        return demands == null;
    }

    /** Whether the pattern has a label set or a wildcard. */
    @Internal
    public boolean hasChoices() {
        return demands != null && demands.hasChoices();
    }

    /** The members of the pattern's sets that the graph does not have, and that may be misspelt. */
    @Internal
    public List<String> strangers() {
        return demands == null ? List.of() : demands.strangers();
    }

    /** Whether a vertex of {@link #graph} has a label and a value that the pattern vertex takes. */
    public boolean fits(int u, int v) {
        return demands == null
                ? Slice.contains(candidates[u], v)
                : demands.vertices(u).get(v);
    }

    /** How many vertices fit. */
    public int candidateCount(int u) {
        return demands == null
                ? Slice.length(candidates[u])
                : demands.vertices(u).cardinality();
    }

    public Pattern pattern() {
        return pattern;
    }

    /** False when homomorphisms are counted. */
    public boolean injective() {
        return semantics.injective();
    }

    /** The number of pattern vertices. */
    public int size() {
        return label.length;
    }

    /** The pattern vertex's label in the graph's numbering. */
    public int label(int u) {
        return label[u];
    }

    /** The range of graph vertices with the label, and the value if one is demanded, of this pattern vertex. */
    public long candidates(int u) {
        return candidates[u];
    }

    /** Whether a value constraint leaves the vertex fewer candidates than its label does. */
    public boolean constrained(int u) {
        return demands == null && candidates[u] != graph.verticesWith(label[u]);
    }

    /** The arcs that leave a pattern vertex. */
    public List<Arc> arcs(int u) {
        return arcs.get(u);
    }

    /** The arc between two pattern vertices, or null if they are not adjacent. */
    public @Nullable Arc arc(int tail, int head) {
        for (Arc arc : arcs(tail)) {
            if (arc.head() == head) {
                return arc;
            }
        }
        return null;
    }

    /** The same edge in the other direction. */
    public Arc reverse(Arc arc) {
        return Objects.requireNonNull(arc(arc.head(), arc.tail()));
    }

    /** The arcs into a pattern vertex from those of its neighbours that pass the test. */
    public List<Arc> arcsInto(int head, IntPredicate tail) {
        List<Arc> incoming = new ArrayList<>();
        for (Arc arc : arcs(head)) {
            if (tail.test(arc.head())) {
                incoming.add(reverse(arc));
            }
        }
        return incoming;
    }

    /** The arcs of a breadth-first tree from this vertex, each after the arc into its tail. */
    public List<Arc> treeArcs(int root) {
        List<Arc> tree = new ArrayList<>(arcs(root));
        BitSet reached = new BitSet();
        reached.set(root);
        tree.forEach(arc -> reached.set(arc.head()));
        for (int i = 0; i < tree.size(); i++) {
            for (Arc arc : arcs(tree.get(i).head())) {
                if (!reached.get(arc.head())) {
                    reached.set(arc.head());
                    tree.add(arc);
                }
            }
        }
        return tree;
    }

    /** Why the count is 0 without any search, if that is so. */
    public Optional<String> obstacle() {
        return Obstacles.find(this);
    }
}
