package org.hopsbench.format.xml;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.hopsbench.format.parse.InputOrder;
import org.hopsbench.graph.Transaction;

/** Writes GraphML with the attributes that {@link GraphMlFormat} takes without being told. */
public final class GraphMlWriter {
    private GraphMlWriter() {}

    public static void begin(Writer out) throws IOException {
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                  <key id="id" for="graph" attr.name="id" attr.type="string"/>
                  <key id="class" for="graph" attr.name="class" attr.type="string"/>
                  <key id="node" for="node" attr.name="predicate" attr.type="string"/>
                  <key id="value" for="node" attr.name="value" attr.type="string"/>
                  <key id="edge" for="edge" attr.name="predicate" attr.type="string"/>
                """);
    }

    /** Takes the vertices' ids by position. The graph's id is data, since it need be neither unique nor one word. */
    public static void write(Transaction member, IntFunction<String> ids, Writer out) throws IOException {
        InputOrder order = new InputOrder(member.graph());
        out.write("  <graph edgedefault=\"" + (member.graph().isDirected() ? "" : "un") + "directed\">"
                + data("id", member.id()) + data("class", member.category()) + "\n");
        for (int i = 0; i < order.size(); i++) {
            out.write("    <node id=\"" + escaped(ids.apply(i))
                    + closed("node", data("node", order.label(i)) + data("value", order.value(i))));
        }
        order.forEachEdge((tail, head, label) -> out.write("    <edge source=\"" + escaped(ids.apply(tail))
                + "\" target=\"" + escaped(ids.apply(head)) + closed("edge", data("edge", label))));
        out.write("  </graph>\n");
    }

    public static void end(Writer out) throws IOException {
        out.write("</graphml>\n");
    }

    private static String closed(String element, String content) {
        return content.isEmpty() ? "\"/>\n" : "\">" + content + "</" + element + ">\n";
    }

    private static String data(String key, String text) {
        return text.isEmpty() ? "" : "<data key=\"" + key + "\">" + escaped(text) + "</data>";
    }

    private static String escaped(String text) {
        return StringUtils.isAlphanumeric(text) ? text : StringEscapeUtils.escapeXml10(text);
    }
}
