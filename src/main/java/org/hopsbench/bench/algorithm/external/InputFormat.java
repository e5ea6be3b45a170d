package org.hopsbench.bench.algorithm.external;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/**
 * The files that external programs read. All labels are written as numbers, since few of those programs take names, and
 * vertex values are left out.
 */
enum InputFormat {
    /** {@code t # 0}, then {@code v id label} and {@code e from to label}. */
    GSPAN,
    /** {@code # id class n m}, a line of vertex labels and a line of edges, counting from 1; {@code $} ends the file. */
    THREE_LINE,
    /** {@code t n m}, then {@code v id label degree} and {@code e from to label}. */
    TVE;

    void write(Path file, List<Graph> graphs, Numbering labels) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < graphs.size(); i++) {
                write(out, i, graphs.get(i), labels);
            }
            if (this == THREE_LINE) {
                out.write("$\n");
            }
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void write(Writer out, int id, Graph graph, Numbering labels) throws IOException {
        String size = graph.vertexCount() + " " + graph.edgeCount();
        out.write(
                switch (this) {
                    case GSPAN -> "t # " + id + "\n";
                    case THREE_LINE -> "# " + (id + 1) + " 0 " + size + "\n";
                    case TVE -> "t " + size + "\n";
                });
        for (int v = 0; v < graph.vertexCount(); v++) {
            int label = labels.ofVertex(graph, v);
            out.write(
                    switch (this) {
                        case GSPAN -> "v " + v + " " + label + "\n";
                        case THREE_LINE -> label + " ";
                        case TVE -> "v " + v + " " + label + " " + graph.degree(v) + "\n";
                    });
        }
        String endOfList = this == THREE_LINE ? "\n" : "";
        out.write(endOfList);
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int i = Slice.from(graph.arcs(v)); i < Slice.to(graph.arcs(v)); i++) {
                if (v < graph.neighbourAt(i)) {
                    out.write(edge(v, graph.neighbourAt(i), labels.ofArc(graph, i)));
                }
            }
        }
        out.write(endOfList);
    }

    private String edge(int v, int w, int label) {
        return this == THREE_LINE
                ? (v + 1) + " " + (w + 1) + " " + label + " "
                : "e " + v + " " + w + " " + label + "\n";
    }
}
