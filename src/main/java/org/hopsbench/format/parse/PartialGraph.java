package org.hopsbench.format.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;

/** A graph being read: vertices known by their names in the file, and a tally of the edges that a simple graph drops. */
public final class PartialGraph {
    private final String file;
    private final GraphBuilder builder;
    private final List<Integer> targets = new ArrayList<>();
    private final VertexNames names = new VertexNames();
    private final boolean edgeLabels;
    private final boolean severalLabels;
    private final boolean pattern;
    private long edgeLines;
    private long loops;

    public PartialGraph(String file, ReadContext context) {
        this(file, context, false);
    }

    public PartialGraph(String file, ReadContext context, boolean directed) {
        this.file = file;
        edgeLabels = !context.edgeLabels().isNone();
        severalLabels = context.takesSeveralLabels();
        pattern = context.isPattern();
        builder = directed ? GraphBuilder.directed() : new GraphBuilder();
    }

    /** Makes the latest vertex a target. */
    void markTarget() {
        targets.add(vertexCount() - 1);
    }

    public int vertexCount() {
        return builder.vertexCount();
    }

    /** The edges as listed, loops and repeats included. */
    public long edgeLines() {
        return edgeLines;
    }

    public VertexNames names() {
        return names;
    }

    /** The vertex of this name, or -1. */
    public int find(String name) {
        return names.find(name);
    }

    /** The vertex of this name, which is added with this label if it is new. */
    public int vertex(String name, String label) {
        int vertex = find(name);
        if (vertex < 0) {
            vertex = builder.addVertex(label);
            names.put(name, vertex);
        }
        return vertex;
    }

    /** The same for a plain number, without a label. */
    public int vertex(long number) {
        int vertex = names.find(number);
        return vertex < 0 ? numbered(number, "") : vertex;
    }

    /** Adds the vertices that are missing from 1 to this number. */
    public void countUpTo(long last) {
        for (long number = vertexCount() + 1L; number <= last; number++) {
            numbered(number, "");
        }
    }

    public void declare(String name, String label, String value, long line) {
        if (find(name) >= 0) {
            throw InputException.at(
                    file, line, "vertex " + name + " is declared twice; give each vertex an id of its own");
        }
        names.put(name, builder.addVertex(label, value));
    }

    /** Adds a vertex named by a number that is not yet in use. */
    public int numbered(long number, String label) {
        int vertex = builder.addVertex(label);
        names.put(number, vertex);
        return vertex;
    }

    public int unnamed(String label, String value) {
        return builder.addVertex(label, value);
    }

    public void edge(int a, int b) {
        tally(a, b);
        builder.addEdge(a, b);
    }

    /** An edge between declared vertices. */
    public void edge(String from, String to, String label, long line) {
        int a = find(from);
        int b = find(to);
        if (a < 0 || b < 0) {
            throw undeclared(from, to, line);
        }
        edge(a, b, label, line);
    }

    InputException undeclared(String from, String to, long line) {
        return InputException.at(
                file,
                line,
                "edge " + from + "-" + to + " names vertex " + (find(from) < 0 ? from : to)
                        + ", which the graph does not declare; add the vertex or correct the edge");
    }

    public void edge(int a, int b, String label, long line) {
        tally(a, b);
        if (severalLabels) {
            builder.addEdgeLabel(a, b, edgeLabels ? label : "");
            return;
        }
        try {
            builder.addEdge(a, b, edgeLabels ? label : "");
        } catch (IllegalArgumentException e) {
            IntFunction<String> ids = names.ids(vertexCount());
            throw InputException.at(
                    file,
                    line,
                    "edge " + ids.apply(a) + "-" + ids.apply(b) + " " + e.getMessage()
                            + (pattern
                                    ? "; keep one of them, or write a|b for either"
                                    : ", and only counting takes several; keep one of them, or give --edge-label none"));
        }
    }

    /** The finished graph. The id and the class may be empty. */
    public Format.Entry entry(ReadContext context, long line, String id, String category) {
        Graph graph = build(context);
        context.dropped(file, loops, edgeLines - loops - InputOrder.edges(graph));
        return new Format.Entry(graph, line, id, category, names.ids(vertexCount()), targets);
    }

    /** The same for a format that lists each edge from both ends. */
    public Format.Entry entryOfArcs(ReadContext context, long line, String id, String category) {
        Graph graph = build(context);
        long surplus = edgeLines - loops - 2 * InputOrder.edges(graph);
        context.dropped(file, loops, Math.max(0, surplus + 1) / 2);
        if (surplus < 0) {
            context.note(
                    file, "took edges that are listed from one end only as undirected; check that the file is whole");
        }
        return new Format.Entry(graph, line, id, category, names.ids(vertexCount()));
    }

    private Graph build(ReadContext context) {
        if (context.hasLabelFile()) {
            List<List<String>> labels = context.takeLabelFile(file).labels(this, context);
            builder.relabel(v -> labels.get(v).get(0));
            for (int v = 0; v < labels.size(); v++) {
                for (String label : labels.get(v)) {
                    builder.addVertexLabel(v, label);
                }
            }
        }
        if (context.vertexLabels().isNone()) {
            builder.relabel(v -> "");
        }
        Graph graph = builder.build();
        if (graph.hasSeveralEdgeLabels()) {
            context.note(file, "took each pair that is repeated under other labels as one edge with all of them");
        }
        return graph;
    }

    private void tally(int a, int b) {
        if (++edgeLines > GraphBuilder.MAX_EDGES || vertexCount() > GraphBuilder.MAX_VERTICES) {
            throw new InputException(file + ": has over " + GraphBuilder.MAX_EDGES + " edges or "
                    + GraphBuilder.MAX_VERTICES + " vertices; give a part of the graph");
        }
        loops += a == b ? 1 : 0;
    }
}
