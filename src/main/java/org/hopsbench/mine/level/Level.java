package org.hopsbench.mine.level;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;
import org.jspecify.annotations.Nullable;

/** The frequent patterns with one number of edges, in canonical order. Immutable, so threads may share it. */
final class Level {
    private final List<Candidate> patterns;
    private final Map<Shape, Candidate> byShape = new HashMap<>();

    /** Numbers the patterns, and enters each tree with its parents. */
    Level(List<Candidate> sorted, boolean lookedUp) {
        patterns = sorted;
        ShapeBuilder builder = new ShapeBuilder();
        for (int i = 0; i < sorted.size(); i++) {
            Candidate pattern = sorted.get(i);
            pattern.index = i;
            if (lookedUp || pattern.shape().edges() == 0) {
                byShape.put(pattern.shape(), pattern);
            }
            for (Parent parent : pattern.shape().isTree() ? pattern.parents() : List.<Parent>of()) {
                int tail = parent.positions(pattern.shape(), builder)[parent.tail()];
                parent.pattern().extensions.add(parent.pattern().shape().orbit(tail), parent.kind(), pattern);
            }
        }
    }

    List<Candidate> patterns() {
        return patterns;
    }

    @Nullable
    Candidate find(Shape shape) {
        return byShape.get(shape);
    }
}
