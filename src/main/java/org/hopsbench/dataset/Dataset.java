package org.hopsbench.dataset;

import java.util.List;
import java.util.Locale;

/**
 * An entry of the catalogue: a graph or a set of patterns.
 *
 * @param shape for a graph, what to expect and add when it is loaded
 * @param selection for a pattern set, its size and the patterns kept
 */
public record Dataset(
        String name, Kind kind, String description, String citation, Origin origin, Shape shape, Selection selection) {
    /** What an entry holds. */
    public enum Kind {
        GRAPH,
        PATTERNS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A size of 0 is not checked.
     *
     * @param label given to every vertex, unless empty
     * @param standInFor the dataset that this one imitates, or empty
     */
    public record Shape(int vertices, int edges, String label, String standInFor) {}

    /** Keeps the patterns whose names contain one of the given parts, or all if none is given. */
    public record Selection(int count, List<String> only) {
        boolean keeps(String pattern) {
            return only.isEmpty() || only.stream().anyMatch(pattern::contains);
        }
    }
}
