package org.hopsbench.format;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.support.Numbers;
import org.hopsbench.support.TextLines;

/** A graph being read: vertices known by their names in the file, and a tally of the edges that a simple graph drops. */
final class Draft {
    private static final int LONGEST_NUMBER = 18;

    private final String file;
    private final GraphBuilder builder = new GraphBuilder();
    /** Most names are numbers, which take far less memory as such. */
    private final Long2IntOpenHashMap numbered = new Long2IntOpenHashMap();

    private final Object2IntOpenHashMap<String> named = new Object2IntOpenHashMap<>();
    private long edgeLines;
    private long loops;

    Draft(String file) {
        this.file = file;
    }

    int vertexCount() {
        return builder.vertexCount();
    }

    /** The edges as listed, loops and repeats included. */
    long edgeLines() {
        return edgeLines;
    }

    /** The vertex of this name, or -1. */
    int find(String name) {
        long number = number(name);
        return number >= 0 ? numbered.getOrDefault(number, -1) : named.getOrDefault(name, -1);
    }

    /** The vertex of this name, which is added with this label if it is new. */
    int vertex(String name, String label) {
        int known = find(name);
        return known >= 0 ? known : register(name, builder.addVertex(label));
    }

    void declare(String name, String label, String value, long line) {
        if (find(name) >= 0) {
            throw InputException.at(
                    file, line, "vertex " + name + " is declared twice; give each vertex an id of its own");
        }
        register(name, builder.addVertex(label, value));
    }

    int unnamed(String label, String value) {
        return builder.addVertex(label, value);
    }

    void edge(int a, int b) {
        tally(a, b);
        builder.addEdge(a, b);
    }

    /** An edge between declared vertices. */
    void edge(String from, String to, String label, long line) {
        int a = find(from);
        int b = find(to);
        if (a < 0 || b < 0) {
            throw InputException.at(
                    file,
                    line,
                    "edge " + from + "-" + to + " names vertex " + (a < 0 ? from : to)
                            + ", which the graph does not declare; add the vertex or correct the edge");
        }
        tally(a, b);
        try {
            builder.addEdge(a, b, label);
        } catch (IllegalArgumentException e) {
            throw InputException.at(
                    file, line, "edge " + from + "-" + to + " " + e.getMessage() + "; keep one of them");
        }
    }

    /** A remark on names that may be one vertex spelled in two ways, or a stray word among numbers. */
    Optional<String> lookalikes() {
        if (!numbered.isEmpty() && !named.isEmpty()) {
            return Optional.of("took '" + Collections.min(named.keySet())
                    + "' as a vertex of its own, though other vertices are plain numbers");
        }
        Map<String, String> spellings = new HashMap<>();
        for (String name : named.keySet()) {
            if (!TextLines.isContent(name)) {
                return Optional.of("a line that starts with '" + name + "' is a comment; put such names in quotes");
            }
            String other = spellings.put(
                    Normalizer.normalize(name, Normalizer.Form.NFKC)
                            .toLowerCase(Locale.ROOT)
                            .replaceFirst("\\.$", ""),
                    name);
            if (other != null) {
                return Optional.of("took '" + other + "' and '" + name + "' as different vertices");
            }
        }
        return Optional.empty();
    }

    Graph build(Reading reading) {
        Graph graph = builder.build();
        long repeats = edgeLines - loops - graph.edgeCount();
        if (loops + repeats > 0) {
            reading.note(
                    file,
                    "dropped " + Numbers.counted(loops, "loop") + " and " + Numbers.counted(repeats, "repeated edge")
                            + "; graphs are simple and undirected");
        }
        return graph;
    }

    private void tally(int a, int b) {
        edgeLines++;
        loops += a == b ? 1 : 0;
    }

    private int register(String name, int vertex) {
        long number = number(name);
        if (number >= 0) {
            numbered.put(number, vertex);
        } else {
            named.put(name, vertex);
        }
        return vertex;
    }

    /** The name's value if it is a plain number without leading zeros, otherwise -1. */
    private static long number(String name) {
        if (name.isEmpty() || name.length() > LONGEST_NUMBER || (name.charAt(0) == '0' && name.length() > 1)) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < name.length(); i++) {
            int digit = name.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }
}
