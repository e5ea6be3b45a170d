package org.hopsbench.mine.reafum;

import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Labels;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/** Draws up the subgraph that an instance is: the images, and the pattern's edges as far as the graph has them. */
final class InstanceShapes {
    private InstanceShapes() {}

    /** Returns the shape's vertex for each vertex of the builder. */
    static int[] draw(Shape shape, int[] image, FlatGraph graph, Labels labels, ShapeBuilder builder) {
        int[] drawnAs = new int[image.length];
        int[] source = new int[image.length];
        builder.clear();
        for (int u = 0; u < image.length; u++) {
            if (image[u] != InstanceSearch.NONE) {
                drawnAs[u] = builder.addVertex(graph.label[image[u]]);
                source[drawnAs[u]] = u;
            }
        }
        for (int edge = 0; edge < shape.edges(); edge++) {
            int arc = arc(shape, edge, image, graph);
            if (arc != InstanceSearch.NONE) {
                builder.addEdge(drawnAs[shape.from(edge)], drawnAs[shape.to(edge)], labels.edgeLabel(graph.kind[arc]));
            }
        }
        return source;
    }

    static int edges(Shape shape, int[] image, FlatGraph graph) {
        int edges = 0;
        for (int edge = 0; edge < shape.edges(); edge++) {
            edges += arc(shape, edge, image, graph) == InstanceSearch.NONE ? 0 : 1;
        }
        return edges;
    }

    private static int arc(Shape shape, int edge, int[] image, FlatGraph graph) {
        int a = image[shape.from(edge)];
        int b = image[shape.to(edge)];
        return a == InstanceSearch.NONE || b == InstanceSearch.NONE
                ? InstanceSearch.NONE
                : InstanceSearch.arc(graph, a, b);
    }
}
