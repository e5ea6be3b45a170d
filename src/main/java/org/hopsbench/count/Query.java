package org.hopsbench.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.Internal;
import org.hopsbench.graph.ArcIndex;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Selection;
import org.hopsbench.graph.Slice;
import org.jspecify.annotations.Nullable;

/**
 * A pattern bound to a graph, with its labels and values in the graph's numbering. Immutable.
 *
 * <p>{@link Counting} answers queries with an {@link #obstacle} itself, so an algorithm may assume that every pattern
 * vertex has candidates and that every arc's kind exists.
 *
 * <p>Making a query reads none of the graph's arcs, once the graph has its {@link #index}. A query that is not
 * {@link #isPlain} puts off finding its arcs until they are asked for, and each count does that anew, on its own clock.
 */
public final class Query {
    private final Graph data;
    private final Pattern pattern;
    private final Semantics semantics;
    private final int[] label;
    private final long[] candidates;
    /** Null for a plain query. */
    private final @Nullable Demands demands;

    /** Its fields are final, so threads that race to set it do no harm. */
    private @Nullable Binding binding;

    /** The graph to search, and each pattern vertex's arcs in it. */
    private record Binding(Graph graph, List<List<Arc>> arcs) {}

    private Query(Graph data, Pattern pattern, Semantics semantics) {
        Graph shape = pattern.graph();
        this.data = data;
        this.pattern = pattern;
        this.semantics = semantics;
        label = new int[shape.vertexCount()];
        candidates = new long[label.length];
        if (Demands.arePlain(data, shape, semantics.obeysValues())) {
            demands = null;
            binding = bindPlain(shape);
        } else {
            demands = new Demands(data, shape, semantics.obeysValues());
            for (int u = 0; u < label.length; u++) {
                candidates[u] = demands.vertices(u).span();
            }
        }
    }

    private Binding bindPlain(Graph shape) {
        Graph graph = data.without(
                shape.vertexLabels().named() == 0,
                shape.edgeCount() > 0 && shape.edgeLabels().named() == 0);
        graph.index();
        for (int u = 0; u < label.length; u++) {
            label[u] = graph.vertexLabels().id(shape.labelName(u));
            candidates[u] = semantics.obeysValues() && !shape.valueName(u).isEmpty()
                    ? graph.verticesWith(label[u], graph.values().id(shape.valueName(u)))
                    : graph.verticesWith(label[u]);
        }
        return bind(graph, i -> graph.edgeLabels().id(shape.edgeLabels().name(shape.edgeLabelAt(i))));
    }

    /** Pattern arcs that ask for the same get one edge label, and so one kind. */
    private Binding bindSelected(Deadline deadline) {
        Demands asked = Objects.requireNonNull(demands);
        Graph shape = pattern.graph();
        Map<Selection, Integer> numbers = new LinkedHashMap<>();
        int[] numberAt = new int[2 * shape.edgeCount()];
        for (int u = 0; u < label.length; u++) {
            for (int i = Slice.from(shape.arcs(u)); i < Slice.to(shape.arcs(u)); i++) {
                numberAt[i] = numbers.computeIfAbsent(asked.selection(u, i), selection -> numbers.size());
            }
        }
        ArcIndex.View view = asked.arcs().select(List.copyOf(numbers.keySet()), deadline);
        return bind(view.graph(), i -> view.firstLabel() + numberAt[i]);
    }

    private Binding bind(Graph graph, IntUnaryOperator edgeLabelAt) {
        Graph shape = pattern.graph();
        List<List<Arc>> arcs = new ArrayList<>();
        for (int u = 0; u < label.length; u++) {
            List<Arc> leaving = new ArrayList<>();
            for (int i = Slice.from(shape.arcs(u)); i < Slice.to(shape.arcs(u)); i++) {
                int head = shape.neighbourAt(i);
                long range = isPlain() ? candidates[head] : graph.verticesWith(0);
                leaving.add(new Arc(graph, u, head, edgeLabelAt.applyAsInt(i), label[head], range));
            }
            leaving.sort(Comparator.comparingInt(arc -> isPlain() ? 0 : arc.kind()));
            arcs.add(List.copyOf(leaving));
        }
        return new Binding(graph, arcs);
    }

    private Binding binding() {
        Binding known = binding;
        if (known == null) {
            known = bindSelected(Deadline.NONE);
            binding = known;
        }
        return known;
    }

    /** An equal query with its arcs found now, so that no count profits from the work of another. */
    Query boundAnew(Deadline deadline) {
        if (isPlain()) {
            return this;
        }
        Query fresh = new Query(data, pattern, semantics);
        fresh.binding = fresh.bindSelected(deadline);
        return fresh;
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
        // Making a query builds them, and does nothing else of weight.
        of(graph, pattern, semantics);
    }

    /** The graph to search: the given one, without the labels that the pattern does not use at all. */
    public Graph graph() {
        return binding().graph();
    }

    /** The graph as it was given. */
    public Graph data() {
        return data;
    }

    /**
     * False with directions, label sets or wildcards, and if the pattern asks for labels of which the graph has several on
     * a vertex or an edge. {@link #graph} is then made for this pattern: its vertices are those of {@link #data}, its arcs'
     * blocks may overlap, and only the arcs keep a vertex from the misfits among its candidates.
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
                : demands.vertices(u).contains(v);
    }

    /** How many vertices fit. */
    public int candidateCount(int u) {
        return demands == null
                ? Slice.length(candidates[u])
                : demands.vertices(u).size();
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
        return demands == null && candidates[u] != graph().verticesWith(label[u]);
    }

    /** The arcs that leave a pattern vertex. */
    public List<Arc> arcs(int u) {
        return binding().arcs().get(u);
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
