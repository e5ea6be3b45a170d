package org.hopsbench.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.AttributedGraph;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.internal.io.TextLines;

/**
 * GML. {@link AttributedGraph} says what becomes of the attributes.
 *
 * @see "Himsolt, GML: A portable graph file format, 1997"
 */
public final class GmlFormat implements Format {
    private static final Set<String> NODE_KEYS = Set.of("id");
    private static final Set<String> EDGE_KEYS = Set.of("id", "source", "target");

    /** Takes one key of a list, whose value is the token just read. */
    private interface Visitor {
        void visit(String key, boolean isList) throws IOException;
    }

    @Override
    public boolean recognises(Head head) {
        return String.join(" ", head.content()).matches("(?is)(.*\\s)?graph\\s*(#[^\\[]*)?\\[.*");
    }

    @Override
    public List<Entry> read(TextLines lines, ReadContext context) throws IOException {
        GmlTokens tokens = new GmlTokens(lines);
        List<Entry> entries = new ArrayList<>();
        readList(tokens, GmlTokens.Kind.END, (key, isList) -> {
            if (isList && key.equals("graph")) {
                entries.add(readGraph(tokens, lines.name(), context));
            } else if (isList && isItem(key)) {
                throw tokens.error("this " + key + " stands outside the graph; remove the surplus ] above it");
            } else if (isList) {
                skipList(tokens);
            }
        });
        if (entries.isEmpty()) {
            throw lines.error("the file ends without a graph; add graph [ ... ] at the top level");
        }
        return entries;
    }

    private static Entry readGraph(GmlTokens tokens, String file, ReadContext context) throws IOException {
        AttributedGraph graph = new AttributedGraph(file, tokens.line(), context);
        Map<String, String> own = new HashMap<>();
        readList(tokens, GmlTokens.Kind.CLOSE, (key, isList) -> {
            if (isList && isItem(key)) {
                readItem(tokens, file, key, graph);
            } else if (isList) {
                context.note(file, "skipped the graph's list '" + key + "'");
                skipList(tokens);
            } else {
                own.put(key, tokens.text());
            }
        });
        String stated = own.get("directed");
        if (stated == null && context.directed()) {
            context.note(
                    file,
                    "has no 'directed' key, and was read as directed from source to target; write 'directed 1' or 'directed 0'");
        }
        boolean directed = stated == null ? context.directed() : !stated.matches("(?i)0|0\\.0|false|no");
        return graph.finish(directed, own.getOrDefault("id", ""), own.getOrDefault("class", ""));
    }

    private static void readItem(GmlTokens tokens, String file, String kind, AttributedGraph graph) throws IOException {
        long line = tokens.line();
        boolean node = kind.equals("node");
        Map<String, String> structure = new HashMap<>();
        Map<String, String> attributes = new HashMap<>();
        readList(tokens, GmlTokens.Kind.CLOSE, (key, isList) -> {
            boolean structural = (node ? NODE_KEYS : EDGE_KEYS).contains(key);
            if (isList && isItem(key)) {
                throw InputException.at(file, line, "this " + kind + " is not closed; add ]");
            }
            if (isList) {
                skipList(tokens);
            } else if (structural
                    ? structure.put(key, tokens.id()) != null
                    : attributes.put(key, tokens.text()) != null && (node ? graph.nodes : graph.edges).keeps(key)) {
                throw tokens.error("this " + kind + " has '" + key + "' twice; keep one");
            }
        });
        if (node) {
            graph.node(structure.getOrDefault("id", ""), attributes, line);
            return;
        }
        String source = structure.getOrDefault("source", "");
        String target = structure.getOrDefault("target", "");
        if (source.isEmpty() || target.isEmpty()) {
            throw InputException.at(
                    file, line, "this edge has no '" + (source.isEmpty() ? "source" : "target") + "'; add it");
        }
        graph.edge(source, target, attributes, false, line);
    }

    private static boolean isItem(String key) {
        return key.equals("node") || key.equals("edge");
    }

    private static void readList(GmlTokens tokens, GmlTokens.Kind end, Visitor visitor) throws IOException {
        for (GmlTokens.Kind kind = tokens.next(); kind != end; kind = tokens.next()) {
            if (kind != GmlTokens.Kind.WORD
                    || !Character.isJavaIdentifierStart(tokens.text().charAt(0))) {
                throw unexpected(tokens, kind, "a key");
            }
            String key = tokens.text().toLowerCase(Locale.ROOT);
            GmlTokens.Kind value = tokens.next();
            if (value == GmlTokens.Kind.CLOSE || value == GmlTokens.Kind.END) {
                throw unexpected(tokens, value, "a value for '" + key + "'");
            }
            visitor.visit(key, value == GmlTokens.Kind.OPEN);
        }
    }

    private static void skipList(GmlTokens tokens) throws IOException {
        for (int depth = 1; depth > 0; ) {
            GmlTokens.Kind kind = tokens.next();
            if (kind == GmlTokens.Kind.END) {
                throw unexpected(tokens, kind, "]");
            }
            depth += kind == GmlTokens.Kind.OPEN ? 1 : kind == GmlTokens.Kind.CLOSE ? -1 : 0;
            if (depth > AttributedGraph.DEEPEST) {
                throw tokens.error("lists are nested more than " + AttributedGraph.DEEPEST + " deep; close them");
            }
        }
    }

    private static InputException unexpected(GmlTokens tokens, GmlTokens.Kind found, String expected) {
        return tokens.error(
                found == GmlTokens.Kind.END
                        ? "the file ends inside a list; get the whole file or add the missing ]"
                        : "expected " + expected + " here; check the brackets and quotes up to this line");
    }
}
