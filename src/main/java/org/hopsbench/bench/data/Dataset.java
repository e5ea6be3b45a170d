package org.hopsbench.bench.data;

import java.util.List;
import java.util.Locale;

/**
 * An entry of the catalogue: a graph, a database, a set of patterns, their published counts, or clauses.
 *
 * @param shape for a graph or a database, what to expect and add when it is loaded
 * @param selection for a pattern set, its size and the patterns kept
 */
public record Dataset(
        String name, Kind kind, String description, String citation, Origin origin, Shape shape, Selection selection) {
    /** What an entry holds. */
    public enum Kind {
        GRAPH,
        DATABASE,
        PATTERNS,
        COUNTS,
        CLAUSES;

        String phrase() {
            return switch (this) {
                case GRAPH -> "a graph";
                case DATABASE -> "a database of graphs";
                case PATTERNS -> "a pattern set";
                case COUNTS -> "a list of counts";
                case CLAUSES -> "a set of clauses";
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How a database is made from a file. */
    public enum Derivation {
        NONE,
        /** Molecules with all their hydrogens. */
        HYDROGENS,
        /** Neighbourhoods, each completed to a disk by a centre that has the graph's class as its label. */
        CENTRES,
        /** The first ego nets of the file's one graph, with their centres. */
        DISKS,
        /** The same without their centres. */
        NEIGHBOURHOODS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Sizes are totals, and are not checked if the vertices are 0.
     *
     * @param label given to every vertex, unless empty
     * @param derivation how the database is made from its file
     * @param standInFor the dataset that this one imitates, or empty
     */
    public record Shape(int graphs, int vertices, int edges, String label, Derivation derivation, String standInFor) {}

    /** Keeps the patterns whose names contain one of the given parts, or all if none is given. */
    public record Selection(int count, List<String> only) {
        boolean keeps(String pattern) {
            return only.isEmpty() || only.stream().anyMatch(pattern::contains);
        }
    }
}
