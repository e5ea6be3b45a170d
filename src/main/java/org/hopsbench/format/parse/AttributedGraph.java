package org.hopsbench.format.parse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hopsbench.core.InputException;

/**
 * A graph of GML or GraphML while it is read. Edges may come before their nodes, and which attribute is the label shows
 * only at the end.
 *
 * <p>The label is the attribute that the user names, or else {@code predicate}, or else {@code label} if that is a
 * class, which shows in a graph by its repeating. A pattern's {@code value} constrains only with {@code valueinpattern
 * 1}, and {@code target 1} marks a target.
 */
public final class AttributedGraph {
    /** Of lists or elements. */
    public static final int DEEPEST = 1000;

    private static final String VALUE = "value";
    private static final String CONSTRAINS = "valueinpattern";
    private static final String TARGET = "target";

    public final Attributes nodes;
    public final Attributes edges;

    private final String file;
    private final long start;
    private final ReadContext context;

    /** Ids are numbered as they are first mentioned. */
    private final VertexNames mentions = new VertexNames();

    private int mentioned;
    private final IntArrayList nodeIds = new IntArrayList();
    private final LongArrayList nodeLines = new LongArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final LongArrayList edgeLines = new LongArrayList();
    private final BitSet bothWays = new BitSet();

    public AttributedGraph(String file, long start, ReadContext context) {
        this.file = file;
        this.start = start;
        this.context = context;
        nodes = new Attributes("node", context.vertexLabels(), Set.of(VALUE, CONSTRAINS, TARGET));
        edges = new Attributes("edge", context.edgeLabels(), Set.of());
    }

    /** A node without an id can have no edges. */
    public void node(String id, Map<String, String> attributes, long line) {
        nodes.add(nodeIds.size(), attributes);
        nodeIds.add(id.isEmpty() ? mentioned++ : mention(id));
        nodeLines.add(line);
    }

    public void edge(String source, String target, Map<String, String> attributes, boolean undirected, long line) {
        bothWays.set(edgeLines.size(), undirected);
        edges.add(edgeLines.size(), attributes);
        ends.add(mention(source));
        ends.add(mention(target));
        edgeLines.add(line);
    }

    /** Takes whether the file gives directions. */
    public Format.Entry finish(boolean hasDirections, String id, String category) {
        boolean directed = hasDirections && context.directed();
        if (hasDirections && !directed) {
            context.note(file, "read the directed graph as undirected");
        }
        if (directed && !bothWays.isEmpty()) {
            context.note(file, "took each undirected edge of the directed graph as an edge each way");
        }
        boolean pattern = context.isPattern();
        String vertexKey = context.hasLabelFile() ? "" : nodes.labelKey(context.forLabelledVertices(), file, context);
        // Where vertices have names and no edge's caption repeats, those are names too.
        boolean edgeClasses = pattern ? !context.forPlainEdges() : !vertexKey.isEmpty() || !hasNames();
        String edgeKey = edges.labelKey(edgeClasses, file, context);
        if (!pattern || vertexKey.isEmpty()) {
            nodes.noteIgnored(pattern ? List.of(VALUE, CONSTRAINS, TARGET) : List.of(vertexKey, VALUE), file, context);
            edges.noteIgnored(List.of(edgeKey), file, context);
        }
        PartialGraph partial = new PartialGraph(file, context, directed);
        IntFunction<String> names = mentions.ids(mentioned);
        int[] vertexOf = addNodes(partial, names, vertexKey);
        for (int e = 0; e < edgeLines.size(); e++) {
            int a = ends.getInt(2 * e);
            int b = ends.getInt(2 * e + 1);
            if (vertexOf[a] < 0 || vertexOf[b] < 0) {
                throw partial.undeclared(names.apply(a), names.apply(b), edgeLines.getLong(e));
            }
            partial.edge(vertexOf[a], vertexOf[b], edges.get(edgeKey, e), edgeLines.getLong(e));
            if (directed && bothWays.get(e) && a != b) {
                partial.edge(vertexOf[b], vertexOf[a], edges.get(edgeKey, e), edgeLines.getLong(e));
            }
        }
        return partial.entry(context, start, id, category);
    }

    private boolean hasNames() {
        return IntStream.range(0, nodeIds.size())
                .anyMatch(v -> !nodes.get(Attributes.CAPTION, v).isEmpty());
    }

    /** Returns the vertex of each mention, or -1. */
    private int[] addNodes(PartialGraph partial, IntFunction<String> names, String labelKey) {
        int[] vertexOf = new int[mentioned];
        Arrays.fill(vertexOf, -1);
        for (int v = 0; v < nodeIds.size(); v++) {
            // An attribute that serves as the label is no value as well.
            String value = labelKey.equals(VALUE) ? "" : value(v);
            partial.declare(names.apply(nodeIds.getInt(v)), nodes.get(labelKey, v), value, nodeLines.getLong(v));
            vertexOf[nodeIds.getInt(v)] = v;
            if (isSet(TARGET, v)) {
                partial.markTarget();
            }
        }
        return vertexOf;
    }

    private String value(int v) {
        String value = nodes.get(VALUE, v);
        if (!context.isPattern()) {
            return value;
        }
        if (isSet(CONSTRAINS, v) && value.isEmpty()) {
            throw InputException.at(
                    file,
                    nodeLines.getLong(v),
                    "this node has 'valueinpattern 1' but no value; add the value or write 'valueinpattern 0'");
        }
        if (!value.isEmpty() && nodes.get(CONSTRAINS, v).isEmpty()) {
            context.note(file, "ignored values without 'valueinpattern 1'");
        }
        return isSet(CONSTRAINS, v) ? value : "";
    }

    private boolean isSet(String key, int v) {
        String text = nodes.get(key, v);
        return text.equals("1") || text.equals("1.0") || text.equalsIgnoreCase("true");
    }

    private int mention(String id) {
        int known = mentions.find(id);
        if (known < 0) {
            mentions.put(id, mentioned);
        }
        return known < 0 ? mentioned++ : known;
    }
}
