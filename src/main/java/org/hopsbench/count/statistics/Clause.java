package org.hopsbench.count.statistics;

import java.util.List;
import org.hopsbench.graph.Pattern;

/**
 * A pattern whose embeddings count towards one fact: that the image of {@code entity} has an attribute with the value of
 * the image of {@code attribute}. All numbers are pattern vertices.
 */
public record Clause(Pattern pattern, int entity, int attribute, List<Condition> conditions) {
    /** The images of two vertices must have equal values, or must not. */
    public record Condition(int first, int second, boolean equal) {}
}
