package org.hopsbench.format;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.core.Internal;
import org.hopsbench.core.UnsuitableDataException;
import org.hopsbench.format.parse.InputOrder;
import org.hopsbench.format.parse.VertexNames;
import org.hopsbench.format.parse.WordCursor;
import org.hopsbench.format.xml.GraphMlWriter;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.FormulaEscape;

/**
 * A database on its way into another format. It is made only if reading back gives the same graphs, with their labels,
 * values, directions and classes. Vertices keep their ids where the format allows.
 */
@Internal
public final class Conversion {
    /** Those that can be written. */
    public static final List<GraphFormat> FORMATS = List.of(
            GraphFormat.GRAPHML,
            GraphFormat.GML,
            GraphFormat.GSPAN,
            GraphFormat.TVE,
            GraphFormat.EDGES,
            GraphFormat.CSV,
            GraphFormat.TSV,
            GraphFormat.MTX);

    private final List<Transaction> database;
    private final GraphFormat format;
    private final boolean labelFile;
    private final boolean keepsIds;

    /**
     * Throws {@link UnsuitableDataException} with what would be lost.
     *
     * @param labelFile whether {@link #writeLabels} will be called too
     */
    public Conversion(List<Transaction> database, GraphFormat format, boolean labelFile) {
        this.database = database;
        this.format = format;
        this.labelFile = labelFile;
        List<String> losses = losses();
        if (!losses.isEmpty()) {
            throw new UnsuitableDataException(format + " has no place for " + String.join(" and ", losses));
        }
        keepsIds = database.stream()
                .allMatch(member -> IntStream.range(0, member.graph().vertexCount())
                        .allMatch(v -> fits(member.vertexId(v), member.graph().inputIndex(v))));
    }

    /** Whether the format holds one graph's edges and nothing of its vertices. */
    public static boolean takesLabelFile(GraphFormat format) {
        return format == GraphFormat.MTX || isEdgeList(format);
    }

    /** Otherwise the vertices are numbered in input order. */
    public boolean keepsIds() {
        return keepsIds;
    }

    public void write(Writer out) throws IOException {
        if (format == GraphFormat.GRAPHML) {
            GraphMlWriter.begin(out);
        }
        for (Transaction member : database) {
            InputOrder order = new InputOrder(member.graph());
            switch (format) {
                case GRAPHML -> GraphMlWriter.write(member, ids(member, order), out);
                case GML -> GmlWriter.write(member, ids(member, order), out);
                case GSPAN, TVE -> writeTve(member, order, out);
                case MTX -> writeMatrix(order, out);
                default -> writeEdges(order, ids(member, order), out);
            }
        }
        if (format == GraphFormat.GRAPHML) {
            GraphMlWriter.end(out);
        }
    }

    /** Every vertex with its label, as CSV. */
    public void writeLabels(Writer out) throws IOException {
        InputOrder order = new InputOrder(database.get(0).graph());
        IntFunction<String> ids = ids(database.get(0), order);
        out.write("id,label\n");
        for (int i = 0; i < order.size(); i++) {
            out.write(cell(ids.apply(i)) + "," + cell(order.label(i)) + "\n");
        }
    }

    private List<String> losses() {
        boolean marked = format == GraphFormat.GML || format == GraphFormat.GRAPHML;
        boolean several = marked || format == GraphFormat.GSPAN;
        Map<String, Boolean> lost = new LinkedHashMap<>();
        lost.put("several graphs", !several && database.size() > 1);
        lost.put(
                "classes of graphs",
                !several
                        && database.stream()
                                .anyMatch(member -> !member.category().isEmpty()));
        lost.put("several labels on a vertex or an edge", any(Graph::hasSeveralLabels));
        lost.put("values of vertices", !marked && any(graph -> graph.values().named() > 0));
        lost.put(
                "labels of vertices",
                takesLabelFile(format)
                        && !labelFile
                        && any(graph -> graph.vertexLabels().named() > 0));
        lost.put("labels of edges", format == GraphFormat.MTX && any(Conversion::hasEdgeLabels));
        lost.put("a graph without edges", isEdgeList(format) && any(graph -> graph.edgeCount() == 0));
        lost.put(
                "vertices without edges",
                isEdgeList(format)
                        && !labelFile
                        && any(graph -> IntStream.range(0, graph.vertexCount()).anyMatch(v -> graph.degree(v) == 0)));
        lost.put(
                "control characters in labels",
                format != GraphFormat.GML
                        && database.stream().flatMap(Conversion::texts).anyMatch(this::isUnwritable));
        return lost.keySet().stream().filter(lost::get).toList();
    }

    private boolean any(Predicate<Graph> test) {
        return database.stream().map(Transaction::graph).anyMatch(test);
    }

    private static Stream<String> texts(Transaction member) {
        Graph graph = member.graph();
        return Stream.of(
                        Stream.of(member.id(), member.category()),
                        graph.edgeNames().stream(),
                        Stream.of(graph.vertexLabels(), graph.values())
                                .flatMap(names ->
                                        IntStream.range(0, names.size()).mapToObj(names::name)))
                .flatMap(texts -> texts);
    }

    private boolean isUnwritable(String text) {
        return text.codePoints()
                .anyMatch(c -> (c < ' ' && c != '\t' && !(c == '\n' && format == GraphFormat.GRAPHML))
                        || (c >= '\uFFFD' && c <= '\uFFFF')
                        || Character.getType(c) == Character.SURROGATE);
    }

    private boolean fits(String id, int position) {
        long number = WordCursor.number(id);
        return switch (format) {
            case GSPAN, TVE -> number == position;
            case MTX -> number == position + 1L;
            case GML -> number >= 0 && number <= Integer.MAX_VALUE;
            // An edge list would read these as a whole number and as its header.
            default ->
                number >= 0
                        || (!id.isEmpty()
                                && id.equals(TextLines.normalized(id).strip())
                                && !isUnwritable(id)
                                && !id.matches("(?is)\\d+\\.0+|\\d([.,]\\d+)?e\\+\\d+|source|.*[\t\n].*"));
        };
    }

    private IntFunction<String> ids(Transaction member, InputOrder order) {
        return keepsIds
                ? i -> member.vertexId(order.vertex(i))
                : new VertexNames.Counting(format == GraphFormat.MTX ? 1 : 0);
    }

    private void writeTve(Transaction member, InputOrder order, Writer out) throws IOException {
        boolean sized = format == GraphFormat.TVE;
        // The id -1 alone would end the file.
        String id = member.id().equals("-1") && member.category().isEmpty() ? "-1 * 1" : GspanWriter.word(member.id());
        out.write(
                sized
                        ? "t " + order.size() + " " + InputOrder.edges(order.graph) + "\n"
                        : "t # " + id + (member.category().isEmpty() ? "" : " " + category(member)) + "\n");
        for (int i = 0; i < order.size(); i++) {
            out.write("v " + i + " " + GspanWriter.word(order.label(i))
                    + (sized ? " " + order.graph.degree(order.vertex(i)) : "") + "\n");
        }
        order.forEachEdge((tail, head, label) ->
                out.write("e " + tail + " " + head + (label.isEmpty() ? "" : " " + GspanWriter.word(label)) + "\n"));
    }

    /** A bare star would announce a support. */
    private static String category(Transaction member) {
        String word = GspanWriter.word(member.category());
        return word.startsWith("*") ? '"' + word + '"' : word;
    }

    /** A symmetric matrix stores its lower triangle. */
    private static void writeMatrix(InputOrder order, Writer out) throws IOException {
        boolean general = order.graph.isDirected();
        out.write("%%MatrixMarket matrix coordinate pattern " + (general ? "general" : "symmetric") + "\n");
        out.write(order.size() + " " + order.size() + " " + InputOrder.edges(order.graph) + "\n");
        order.forEachEdge((tail, head, label) ->
                out.write(((general ? tail : head) + 1) + " " + ((general ? head : tail) + 1) + "\n"));
    }

    /** Other programs expect no header between spaces, so there is one only where reading back needs it. */
    private void writeEdges(InputOrder order, IntFunction<String> ids, Writer out) throws IOException {
        String gap = format == GraphFormat.CSV ? "," : format == GraphFormat.TSV ? "\t" : " ";
        boolean labelled = hasEdgeLabels(order.graph);
        if (format != GraphFormat.EDGES
                || labelled
                || IntStream.range(0, order.size()).anyMatch(i -> WordCursor.number(ids.apply(i)) < 0)) {
            out.write("source" + gap + "target" + (labelled ? gap + "edge_label" : "") + "\n");
        }
        order.forEachEdge((tail, head, label) -> out.write(
                cell(ids.apply(tail)) + gap + cell(ids.apply(head)) + (labelled ? gap + cell(label) : "") + "\n"));
    }

    private static String cell(String text) {
        return StringUtils.isAlphanumeric(text)
                ? text
                : '"' + FormulaEscape.inert(text).replace("\"", "\"\"") + '"';
    }

    private static boolean hasEdgeLabels(Graph graph) {
        return !graph.edgeNames().stream().allMatch(String::isEmpty);
    }

    private static boolean isEdgeList(GraphFormat format) {
        return format == GraphFormat.EDGES || format == GraphFormat.CSV || format == GraphFormat.TSV;
    }
}
