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
    /** The origins are those of the builder's vertices. */
    static Seed of(ShapeBuilder builder, int[] origins, SimilarVertices similarity) {
        Shape shape = builder.shape();
        int[] origin = new int[shape.vertices()];
        for (int v = 0; v < origin.length; v++) {
            origin[builder.position(v)] = origins[v];
        }
        return new Seed(shape, origin, similarity);
    }
}
