package org.hopsbench.graph;

import java.math.BigInteger;

/**
 * A small named graph to look for. A vertex that has a value may only be mapped to a vertex with the same value.
 *
 * <p>A pattern without any vertex label matches vertices of every label, and likewise for edges.
 */
public final class Pattern {
    /** Keeps the searches, which recurse once per vertex, within a thread's stack. */
    public static final int MAX_VERTICES = 1000;

    private final String name;
    private final Graph graph;

    /** The graph must have between 1 and {@link #MAX_VERTICES} vertices. */
    public Pattern(String name, Graph graph) {
        if (graph.vertexCount() == 0 || graph.vertexCount() > MAX_VERTICES) {
            throw new IllegalArgumentException(
                    "a pattern has 1 to " + MAX_VERTICES + " vertices, not " + graph.vertexCount());
        }
        this.name = name;
        this.graph = graph;
    }

    public String name() {
        return name;
    }

    public Graph graph() {
        return graph;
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
                GraphBuilder.copyOf(graph, graph::labelName, v -> "", true).build());
    }

    /** The number of symmetries that keep labels and value constraints. */
    public BigInteger automorphisms() {
        return new Automorphisms(graph).count();
    }
}
