package org.hopsbench.graph;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One graph of a database, with the ids that it had in its file. A database is a list of these. Immutable. */
public final class Transaction {
    private final String id;
    private final String category;
    private final Graph graph;
    private final IntFunction<String> vertexIds;

    /**
     * Takes the vertices' ids by their {@link Graph#inputIndex}.
     *
     * @param category the graph's class, or empty
     */
    public Transaction(String id, String category, Graph graph, IntFunction<String> vertexIds) {
        this.id = id;
        this.category = category;
        this.graph = graph;
        this.vertexIds = vertexIds;
    }

    /** A database in which graphs and vertices are numbered from 0 in the order given. */
    public static List<Transaction> numbered(List<Graph> graphs) {
        return IntStream.range(0, graphs.size())
                .mapToObj(i -> new Transaction(Integer.toString(i), "", graphs.get(i), Integer::toString))
                .toList();
    }

    public String id() {
        return id;
    }

    /** The graph's class, such as active or inactive; empty if it has none. */
    public String category() {
        return category;
    }

    public Graph graph() {
        return graph;
    }

    /** What the input called this vertex of {@link #graph}. */
    public String vertexId(int v) {
        return vertexIds.apply(graph.inputIndex(v));
    }
}
