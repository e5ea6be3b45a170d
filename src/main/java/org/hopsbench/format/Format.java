package org.hopsbench.format;

import java.io.IOException;
import java.util.List;
import org.hopsbench.graph.Graph;
import org.hopsbench.support.TextLines;

/** One text format for graphs. */
interface Format {
    /** A graph and the line on which it starts. */
    record Entry(Graph graph, long line) {}

    /** Judges by the file's first lines that are neither blank nor comments; there is at least one. */
    boolean recognises(List<String> head);

    /** Returns at least one graph. */
    List<Entry> read(TextLines lines, Reading reading) throws IOException;
}
