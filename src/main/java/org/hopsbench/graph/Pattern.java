package org.hopsbench.graph;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A small named graph to look for. A vertex that has a value may only be mapped to a vertex with the same value.
 *
 * <p>A pattern without any vertex label matches vertices of every label, and likewise for edges. A label or value
 * that the graph lacks may be {@code *} for any, or a set such as {@code a|b}. Where the graph has
 * several labels on a vertex or an edge, one of them must match.
 */
public final class Pattern {
    /** Keeps the searches, which recurse once per vertex, within a thread's stack. */
    public static final int MAX_VERTICES = 1000;

    private final String name;
    private final Graph graph;
    // Both by input index.
    private final List<String> ids;
    private final List<Integer> targets;

    /** The graph must have between 1 and {@link #MAX_VERTICES} vertices, and not {@link Graph#hasSeveralLabels}. */
    public Pattern(String name, Graph graph) {
        this(name, graph, List.of(), List.of());
    }

    private Pattern(String name, Graph graph, List<String> ids, List<Integer> targets) {
        this.ids = ids;
        this.targets = targets;
        if (graph.vertexCount() == 0 || graph.vertexCount() > MAX_VERTICES) {
            throw new IllegalArgumentException(
                    "a pattern has 1 to " + MAX_VERTICES + " vertices, not " + graph.vertexCount());
        }
        graph.requireSingleLabels("a pattern");
        this.name = name;
        this.graph = graph;
    }

    public String name() {
        return name;
    }

    public Graph graph() {
        return graph;
    }

    /** The vertex's id in its file, or else its input index. */
    public String vertexId(int u) {
        return ids.isEmpty() ? Integer.toString(graph.inputIndex(u)) : ids.get(graph.inputIndex(u));
    }

    /** The vertex with this id, or -1. */
    public int vertex(String id) {
        return IntStream.range(0, graph.vertexCount())
                .filter(u -> vertexId(u).equals(id))
                .findFirst()
                .orElse(-1);
    }

    /** The vertices whose images' values make up the confusion matrix. */
    public int[] targets() {
        int[] byInput = new int[graph.vertexCount()];
        IntStream.range(0, byInput.length).forEach(u -> byInput[graph.inputIndex(u)] = u);
        return targets.stream().mapToInt(index -> byInput[index]).toArray();
    }

    /** The same pattern with these ids, one for each vertex in input order. */
    public Pattern withIds(List<String> vertexIds) {
        if (vertexIds.size() != graph.vertexCount()) {
            throw new IllegalArgumentException("a pattern needs an id for each vertex");
        }
        return new Pattern(name, graph, List.copyOf(vertexIds), targets);
    }

    /** The same pattern with these targets, in this order and named by their input indices. */
    public Pattern withTargets(List<Integer> inputIndices) {
        inputIndices.forEach(index -> Objects.checkIndex(index, graph.vertexCount()));
        return new Pattern(name, graph, ids, inputIndices.stream().distinct().toList());
    }

    public boolean isTree() {
        return graph.edgeCount() == graph.vertexCount() - 1 && isConnected();
    }

    public boolean isConnected() {
        return graph.isConnected();
    }

    /** The same pattern with no value constraints. */
    public Pattern withoutValues() {
        return new Pattern(
                name,
                GraphBuilder.copyOf(graph, v -> List.of(graph.labelName(v)), v -> "", true)
                        .build(),
                ids,
                targets);
    }

    /** The number of symmetries that keep labels and value constraints. */
    public BigInteger automorphisms() {
        return new Automorphisms(graph).count();
    }
}
