package org.hopsbench.mine.level;

import java.util.BitSet;
import java.util.HexFormat;
import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.search.EmbeddingSearch;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.Shape;

/** A shape with its support, in the names of its database. */
final class MinedPattern implements FrequentPattern {
    private static final String NO_LABEL = "*";
    private static final String RESERVED = "%|:*\",";

    private final Shape shape;
    private final long[] graphs;
    private final FlatDatabase database;

    MinedPattern(Shape shape, long[] graphs, FlatDatabase database) {
        this.shape = shape;
        this.graphs = graphs;
        this.database = database;
    }

    @Override
    public int vertexCount() {
        return shape.vertices();
    }

    @Override
    public int edgeCount() {
        return shape.edges();
    }

    @Override
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int v = 0; v < shape.vertices(); v++) {
            String name = database.labels().vertexName(shape.label(v));
            escape(name, text.append(v == 0 ? "" : " ").append(name.isEmpty() ? NO_LABEL : ""));
        }
        for (int edge = 0; edge < shape.edges(); edge++) {
            String name = database.labels().edgeName(shape.edgeLabel(edge));
            text.append(edge == 0 ? " | " : " ")
                    .append(shape.from(edge))
                    .append('-')
                    .append(shape.to(edge));
            escape(name, text.append(name.isEmpty() ? "" : ":"));
        }
        return text.toString();
    }

    @Override
    public Graph graph() {
        GraphBuilder builder = new GraphBuilder();
        for (int v = 0; v < shape.vertices(); v++) {
            builder.addVertex(database.labels().vertexName(shape.label(v)));
        }
        for (int edge = 0; edge < shape.edges(); edge++) {
            builder.addEdge(shape.from(edge), shape.to(edge), database.labels().edgeName(shape.edgeLabel(edge)));
        }
        return builder.build();
    }

    @Override
    public int support() {
        return Candidate.count(graphs);
    }

    @Override
    public int[] supportingGraphs() {
        return BitSet.valueOf(graphs).stream().toArray();
    }

    @Override
    public int[] embeddingIn(int graph) {
        EmbeddingSearch.Target target = new EmbeddingSearch(database, Deadline.NONE.poller()).target(shape);
        if (!target.occursIn(database.graph(graph))) {
            throw new IllegalArgumentException(text() + " does not occur in graph " + graph);
        }
        int[] image = new int[shape.vertices()];
        target.embedding(image);
        return image;
    }

    @Override
    public String toString() {
        return text() + " (" + support() + ")";
    }

    private static void escape(String name, StringBuilder text) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c <= ' ' || RESERVED.indexOf(c) >= 0) {
                text.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            } else {
                text.append(c);
            }
        }
    }
}
