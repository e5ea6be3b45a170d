package org.hopsbench.format.parse;

import java.io.IOException;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/** A graph as files list it: the vertices in input order, and each edge once. */
public final class InputOrder {
    public final Graph graph;
    private final int[] byInput;

    /** Takes an edge between two positions. */
    public interface EdgeVisitor {
        void visit(int tail, int head, String label) throws IOException;
    }

    public InputOrder(Graph graph) {
        this.graph = graph;
        byInput = new int[graph.vertexCount()];
        for (int v = 0; v < byInput.length; v++) {
            byInput[graph.inputIndex(v)] = v;
        }
    }

    /** Of a directed graph, a pair that is joined both ways has two. An edge counts once for each of its labels. */
    public static long edges(Graph graph) {
        if (!graph.isDirected() && !graph.hasSeveralEdgeLabels()) {
            return graph.edgeCount();
        }
        long arcs = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int i = Slice.from(graph.arcs(v)); i < Slice.to(graph.arcs(v)); i++) {
                String label = graph.labelOut(v, i);
                arcs += label == null ? 0 : graph.partsOf(label).size();
            }
        }
        return graph.isDirected() ? arcs : arcs / 2;
    }

    public int size() {
        return byInput.length;
    }

    public int vertex(int position) {
        return byInput[position];
    }

    public String label(int position) {
        return graph.labelName(byInput[position]);
    }

    public String value(int position) {
        return graph.valueName(byInput[position]);
    }

    /** An undirected edge runs from its earlier end. */
    public void forEachEdge(EdgeVisitor visitor) throws IOException {
        for (int tail = 0; tail < byInput.length; tail++) {
            int v = byInput[tail];
            for (int i = Slice.from(graph.arcs(v)); i < Slice.to(graph.arcs(v)); i++) {
                int head = graph.inputIndex(graph.neighbourAt(i));
                String label = graph.isDirected() || tail < head ? graph.labelOut(v, i) : null;
                if (label != null) {
                    visitor.visit(tail, head, label);
                }
            }
        }
    }
}
