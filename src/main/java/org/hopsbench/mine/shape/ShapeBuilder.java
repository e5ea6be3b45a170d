package org.hopsbench.mine.shape;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/** A connected graph in any numbering, drawn up to get its {@link Shape}. Reused by one thread. */
public final class ShapeBuilder {
    int vertices;
    int edges;
    int[] label = new int[0];
    int[] from = new int[0];
    int[] to = new int[0];
    int[] edgeLabel = new int[0];

    private final TreeOrder treeOrder = new TreeOrder(this);
    private final GraphOrder graphOrder = new GraphOrder(this);
    private int[] position = new int[0];

    public void clear() {
        vertices = 0;
        edges = 0;
    }

    public int addVertex(int vertexLabel) {
        label = IntArrays.grow(label, vertices + 1);
        label[vertices] = vertexLabel;
        return vertices++;
    }

    public void addEdge(int a, int b, int labelOfEdge) {
        if (edges == from.length) {
            from = IntArrays.grow(from, edges + 1);
            to = Arrays.copyOf(to, from.length);
            edgeLabel = Arrays.copyOf(edgeLabel, from.length);
        }
        from[edges] = a;
        to[edges] = b;
        edgeLabel[edges++] = labelOfEdge;
    }

    public void copy(Shape shape) {
        copyWithout(shape, -1, -1, false);
    }

    /** Throws {@link IllegalArgumentException} if the graph has a label that the database lacks. */
    public void copy(Graph graph, Labels labels) {
        int[] vertexIds = labels.vertexIds(graph);
        int[] edgeIds = labels.edgeIds(graph);
        clear();
        for (int v = 0; v < graph.vertexCount(); v++) {
            addVertex(known(vertexIds[graph.label(v)]));
            for (int arc = Slice.from(graph.arcs(v)); arc < Slice.to(graph.arcs(v)); arc++) {
                if (graph.neighbourAt(arc) < v) {
                    addEdge(graph.neighbourAt(arc), v, known(edgeIds[graph.edgeLabelAt(arc)]));
                }
            }
        }
    }

    /** Leaves out the edge between a and b and, if asked, the vertex b. Later vertices then move down by one. */
    public void copyWithout(Shape shape, int a, int b, boolean dropVertex) {
        clear();
        int dropped = dropVertex ? b : Integer.MAX_VALUE;
        for (int v = 0; v < shape.vertices(); v++) {
            if (v != dropped) {
                addVertex(shape.label(v));
            }
        }
        for (int edge = 0; edge < shape.edges(); edge++) {
            int low = shape.from(edge);
            int high = shape.to(edge);
            if (low != Math.min(a, b) || high != Math.max(a, b)) {
                addEdge(low > dropped ? low - 1 : low, high > dropped ? high - 1 : high, shape.edgeLabel(edge));
            }
        }
    }

    /** Finds the canonical numbering, which {@link #position} then tells. */
    public void order() {
        position = edges < vertices ? treeOrder.positions() : graphOrder.positions();
    }

    /** Orders the vertices, and gives the result. */
    public Shape shape() {
        order();
        return edges < vertices ? treeOrder.shape() : graphOrder.shape();
    }

    public int position(int v) {
        return position[v];
    }

    private static int known(int id) {
        if (id < 0) {
            throw new IllegalArgumentException("the pattern has a label that no graph of the database has");
        }
        return id;
    }
}
