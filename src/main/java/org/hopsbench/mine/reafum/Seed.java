package org.hopsbench.mine.reafum;

import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * A shape with its place in a representative, which decides the vertices that may stand for its own.
 *
 * @param origin for each vertex of the shape, one of the representative
 */
@SuppressWarnings("ArrayRecordComponent")
record Seed(Shape shape, int[] origin, SimilarVertices similarity) {
    /** The origins are those of the sketch's vertices. */
    static Seed of(ShapeBuilder sketch, int[] origins, SimilarVertices similarity) {
        Shape shape = sketch.shape();
        int[] origin = new int[shape.vertices()];
        for (int v = 0; v < origin.length; v++) {
            origin[sketch.position(v)] = origins[v];
        }
        return new Seed(shape, origin, similarity);
    }
}
