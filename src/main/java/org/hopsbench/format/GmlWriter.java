package org.hopsbench.format;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.hopsbench.format.parse.Attributes;
import org.hopsbench.format.parse.InputOrder;
import org.hopsbench.format.parse.WordCursor;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Transaction;

/** Writes GML that {@link GraphFiles} reads back, with labels, values, directions and targets. */
public final class GmlWriter {
    private GmlWriter() {}

    /** The vertices are numbered from 0 in input order. */
    public static String text(Graph graph) {
        return text(graph, v -> "");
    }

    /** The same, with the pattern's values as constraints. */
    public static String text(Pattern pattern) {
        IntList targets = IntList.of(pattern.targets());
        return text(
                pattern.graph(),
                u -> (pattern.graph().valueName(u).isEmpty() ? "" : " valueinpattern 1")
                        + (targets.contains(u) ? " target 1" : ""));
    }

    /** With the graph's id and class, and these ids by position, which must be numbers. */
    static void write(Transaction member, IntFunction<String> ids, Writer out) throws IOException {
        String id = WordCursor.number(member.id()) >= 0 ? " id " + member.id() : attribute("id", member.id());
        write(member.graph(), id + attribute("class", member.category()), ids, v -> "", out);
    }

    private static String text(Graph graph, IntFunction<String> more) {
        StringWriter text = new StringWriter();
        try {
            write(graph, "", Integer::toString, more, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Graph graph, String own, IntFunction<String> ids, IntFunction<String> more, Writer out)
            throws IOException {
        graph.requireSingleLabels("GML");
        InputOrder order = new InputOrder(graph);
        out.write("graph [\n  directed " + (graph.isDirected() ? 1 : 0) + own + "\n");
        for (int i = 0; i < order.size(); i++) {
            out.write("  node [ id " + ids.apply(i) + attribute(Attributes.CLASS, order.label(i))
                    + attribute("value", order.value(i)) + more.apply(order.vertex(i)) + " ]\n");
        }
        order.forEachEdge((tail, head, label) -> out.write("  edge [ source " + ids.apply(tail) + " target "
                + ids.apply(head) + attribute(Attributes.CLASS, label) + " ]\n"));
        out.write("]\n");
    }

    /** GML is ASCII, and has entities for the rest. */
    private static String attribute(String key, String value) {
        return value.isEmpty()
                ? ""
                : value.codePoints()
                        .mapToObj(c ->
                                c < ' ' || c > '~' || c == '"' || c == '&' ? "&#" + c + ";" : Character.toString(c))
                        .collect(Collectors.joining("", " " + key + " \"", "\""));
    }
}
