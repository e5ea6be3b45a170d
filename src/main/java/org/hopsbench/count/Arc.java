package org.hopsbench.count;

import org.hopsbench.graph.Graph;

/** One direction of a pattern edge, bound to the graph: given the image of its tail, where may its head go? */
public final class Arc {
    private final Graph graph;
    private final int tail;
    private final int head;
    private final int edgeLabel;
    private final int kind;
    private final long range;
    private final boolean narrowed;

    Arc(Graph graph, int tail, int head, int edgeLabel, int headLabel, long range) {
        this.graph = graph;
        this.tail = tail;
        this.head = head;
        this.edgeLabel = edgeLabel;
        this.range = range;
        kind = graph.kind(edgeLabel, headLabel);
        narrowed = range != graph.verticesWith(headLabel);
    }

    public int tail() {
        return tail;
    }

    public int head() {
        return head;
    }

    /** The edge's label in the graph's numbering. Unless the query is plain, it stands for all that the arc demands. */
    public int edgeLabel() {
        return edgeLabel;
    }

    /** The graph's number for this edge label and the head's label. */
    public int kind() {
        return kind;
    }

    /** The positions, for {@link Graph#neighbourAt}, of the neighbours with the head's label, value and edge label. */
    public long candidates(int tailImage) {
        long block = graph.block(tailImage, kind);
        return narrowed ? graph.narrow(block, range) : block;
    }

    /** Whether the two images are joined as this arc demands. The head's image must have the head's label. */
    public boolean joins(int tailImage, int headImage) {
        return graph.blockContains(tailImage, graph.block(tailImage, kind), headImage);
    }

    /** Whether both arcs leave the same pattern vertex and always have the same candidates. */
    public boolean isTwinOf(Arc other) {
        return tail == other.tail && kind == other.kind && range == other.range;
    }
}
