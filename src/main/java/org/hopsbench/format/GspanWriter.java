package org.hopsbench.format;

import java.util.Arrays;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/**
 * Writes graphs in gSpan's format, so that {@link GraphFiles} reads them back.
 *
 * <p>A label that is empty or holds a blank, a quote or a hash sign is put in double quotes. The format has no place
 * for vertex values, nor for line breaks in a label, which become spaces.
 */
public final class GspanWriter {
    private GspanWriter() {}

    /** The line {@code t # header}, then the vertices in input order from 0, then the edges in ascending order. */
    public static String text(String header, Graph graph) {
        graph.requireSingleLabels("gSpan's format");
        if (graph.isDirected()) {
            throw new IllegalArgumentException("gSpan's format has no directions; use GmlWriter");
        }
        int[] byInput = new int[graph.vertexCount()];
        for (int v = 0; v < byInput.length; v++) {
            byInput[graph.inputIndex(v)] = v;
        }
        StringBuilder text = new StringBuilder("t # ").append(oneLine(header)).append('\n');
        for (int i = 0; i < byInput.length; i++) {
            endWithLabel(text.append("v ").append(i), graph.labelName(byInput[i]));
        }
        for (int i = 0; i < byInput.length; i++) {
            int first = Slice.from(graph.arcs(byInput[i]));
            long[] arcs = new long[graph.degree(byInput[i])];
            for (int k = 0; k < arcs.length; k++) {
                arcs[k] = Slice.of(graph.inputIndex(graph.neighbourAt(first + k)), graph.edgeLabelAt(first + k));
            }
            Arrays.sort(arcs);
            for (long arc : arcs) {
                if (Slice.from(arc) > i) {
                    text.append("e ").append(i).append(' ').append(Slice.from(arc));
                    endWithLabel(text, graph.edgeLabels().name(Slice.to(arc)));
                }
            }
        }
        return text.toString();
    }

    private static void endWithLabel(StringBuilder text, String label) {
        text.append(' ').append(word(label)).append('\n');
    }

    static String word(String label) {
        boolean bare = !label.isEmpty();
        for (int i = 0; i < label.length(); i++) {
            char c = label.charAt(i);
            bare &= c > ' ' && c != '"' && c != '#' && !Character.isWhitespace(c);
        }
        return bare ? label : '"' + oneLine(label).replace("\"", "\"\"") + '"';
    }

    private static String oneLine(String text) {
        return text.replace('\r', ' ').replace('\n', ' ');
    }
}
