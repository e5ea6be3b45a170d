package org.hopsbench.format.parse;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.io.TextLines;

/** One text format for graphs. */
public interface Format {
    /** How many lines make a {@link Head}. */
    int LINES_INSPECTED = 20;

    /**
     * A graph as read.
     *
     * @param line where it starts
     * @param id as the file gives it, or empty
     * @param category its class, or empty
     * @param vertexIds by input index
     * @param targets the input indices of a pattern's target vertices
     */
    record Entry(
            Graph graph, long line, String id, String category, IntFunction<String> vertexIds, List<Integer> targets) {
        public Entry(Graph graph, long line, String id, String category, IntFunction<String> vertexIds) {
            this(graph, line, id, category, vertexIds, List.of());
        }
    }

    /** The first lines of a file, stripped: all of them, and those that are neither blank nor comments. */
    record Head(List<String> lines, List<String> content) {}

    /** The head has at least one content line. */
    boolean recognises(Head head);

    /** The number by which this format's users know a file's first graph. */
    default int firstPosition() {
        return 0;
    }

    /** Returns at least one graph. */
    List<Entry> read(TextLines lines, ReadContext context) throws IOException;
}
