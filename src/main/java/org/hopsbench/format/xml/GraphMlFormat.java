package org.hopsbench.format.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.format.parse.AttributedGraph;
import org.hopsbench.format.parse.Attributes;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.internal.io.TextLines;

/**
 * GraphML, with defaults of keys, mixed directions and nested graphs, which are flattened. Ports are ignored, and
 * hyperedges refused. The text that yEd draws on a node is its {@code label}, and that on an edge its {@code caption}.
 * {@link AttributedGraph} says what becomes of the attributes.
 *
 * @see "Brandes, Eiglsperger, Herman, Himsolt and Marshall, Graph Drawing 2001"
 */
public final class GraphMlFormat implements Format {
    private static final List<String> DOMAINS = List.of("graph", "node", "edge");

    /** Any XML, so that another kind is refused by its name. */
    @Override
    public boolean recognises(Head head) {
        return StringUtils.left(head.content().get(0), 64).matches("(?is)<(\\?xml|!|(\\w+:)?graphml|gexf|html).*");
    }

    @Override
    public List<Entry> read(TextLines lines, ReadContext context) throws IOException {
        XmlElements xml = new XmlElements(lines);
        if (!xml.nextChild() || !xml.name().equals("graphml")) {
            throw xml.error("XML with the root <" + xml.name()
                    + "> is not a format that hops reads; export the graph as GraphML");
        }
        Parser parser = new Parser(xml, lines.name(), context);
        List<Entry> entries = new ArrayList<>();
        while (xml.nextChild()) {
            if (xml.name().equals("graph")) {
                entries.add(parser.graph());
            } else if (xml.name().equals("key") && entries.isEmpty()) {
                parser.key();
            } else {
                parser.other();
            }
        }
        // The parser refuses whatever follows the root, such as a second file.
        if (xml.nextChild() || entries.isEmpty()) {
            throw lines.error("the file ends without a graph; add a <graph> element");
        }
        return entries;
    }

    /** What a key's data is called, and whether it is one of yEd's drawings. */
    private record Key(String name, boolean drawing) {}

    /** The state of reading one file. */
    private static final class Parser {
        private final XmlElements xml;
        private final String file;
        private final ReadContext context;

        // Both by domain, since some writers use one id in several.
        private final Map<String, Key> keys = new HashMap<>();
        private final Map<String, Map<String, String>> defaults = new HashMap<>();
        private boolean sawDirection;

        Parser(XmlElements xml, String file, ReadContext context) {
            this.xml = xml;
            this.file = file;
            this.context = context;
        }

        void key() throws IOException {
            String id = xml.attribute("id");
            String domain = xml.attribute("for");
            String name = xml.attribute("attr.name");
            Key key = new Key(
                    (name.isEmpty() ? id : name).toLowerCase(Locale.ROOT),
                    !xml.attribute("yfiles.type").isEmpty());
            List<String> domains = domain.isEmpty() || domain.equals("all") ? DOMAINS : List.of(domain);
            domains.forEach(each -> keys.put(each + " " + id, key));
            while (xml.nextChild()) {
                boolean isDefault = xml.name().equals("default");
                String text = xml.text("");
                if (isDefault && !text.isBlank()) {
                    domains.forEach(each -> defaults.computeIfAbsent(each, absent -> new HashMap<>())
                            .put(key.name(), text));
                }
            }
        }

        Entry graph() throws IOException {
            AttributedGraph graph = new AttributedGraph(file, xml.line(), context);
            String id = xml.attribute("id");
            sawDirection = isDirected();
            Map<String, String> own = members(graph);
            return graph.finish(
                    sawDirection,
                    own.getOrDefault("id", id).strip(),
                    own.getOrDefault("class", "").strip());
        }

        /** Passes over an element that holds nothing of the graph, and refuses one that does. */
        void other() throws IOException {
            switch (xml.name()) {
                case "hyperedge" ->
                    throw xml.error("a hyperedge has no place in a graph; replace it by a node with edges");
                case "locator" ->
                    throw xml.error("this part of the graph is in another file, which is not opened; put it here");
                case "node", "edge", "key" ->
                    throw xml.error("<" + xml.name()
                            + "> is out of place; put keys first, and nodes and edges directly into a graph");
                case "desc", "data", "port" -> xml.skip();
                default -> {
                    context.note(file, "skipped the elements <" + xml.name() + ">, which are not GraphML's");
                    xml.skip();
                }
            }
        }

        /** Returns the graph's own data. */
        private Map<String, String> members(AttributedGraph graph) throws IOException {
            boolean directed = isDirected();
            Map<String, String> own = new HashMap<>();
            while (xml.nextChild()) {
                long line = xml.line();
                switch (xml.name()) {
                    case "node" -> graph.node(required("id"), attributes("node", graph), line);
                    case "edge" -> {
                        boolean arc = edgeIsDirected(directed);
                        sawDirection |= arc;
                        graph.edge(required("source"), required("target"), attributes("edge", graph), !arc, line);
                    }
                    case "data" -> data("graph", own, key -> false);
                    default -> other();
                }
            }
            defaults.getOrDefault("graph", Map.of()).forEach(own::putIfAbsent);
            return own;
        }

        private boolean isDirected() {
            String stated = xml.attribute("edgedefault").toLowerCase(Locale.ROOT);
            if (stated.isEmpty() && context.directed()) {
                context.note(file, "has no 'edgedefault', and was read as directed from source to target");
            } else if (!stated.matches("|(un)?directed")) {
                throw xml.error("edgedefault is '" + stated + "'; write 'directed' or 'undirected'");
            }
            return stated.isEmpty() ? context.directed() : stated.equals("directed");
        }

        private boolean edgeIsDirected(boolean usually) {
            return switch (xml.attribute("directed").toLowerCase(Locale.ROOT)) {
                case "" -> usually;
                case "true", "1" -> true;
                case "false", "0" -> false;
                default -> throw xml.error("directed is '" + xml.attribute("directed") + "'; write 'true' or 'false'");
            };
        }

        private Map<String, String> attributes(String domain, AttributedGraph graph) throws IOException {
            Map<String, String> attributes = new HashMap<>();
            while (xml.nextChild()) {
                if (xml.name().equals("data")) {
                    data(domain, attributes, (domain.equals("node") ? graph.nodes : graph.edges)::keeps);
                } else if (xml.name().equals("graph")) {
                    context.note(file, "flattened the nested graphs; a node that holds one is a vertex too");
                    members(graph);
                } else {
                    other();
                }
            }
            String drawn = domain.equals("node") ? attributes.remove("") : null;
            if (drawn != null) {
                attributes.putIfAbsent(Attributes.CAPTION, drawn);
            }
            defaults.getOrDefault(domain, Map.of()).forEach(attributes::putIfAbsent);
            return attributes;
        }

        /** The text drawn on a node goes under the empty name, since an attribute that is called label wins over it. */
        private void data(String domain, Map<String, String> attributes, Predicate<String> matters) throws IOException {
            String id = required("key");
            Key key =
                    keys.computeIfAbsent(domain + " " + id, undeclared -> new Key(id.toLowerCase(Locale.ROOT), false));
            boolean node = domain.equals("node");
            String text = xml.text(!key.drawing() ? "" : node ? "NodeLabel" : "EdgeLabel");
            String name = !key.drawing() ? key.name() : node ? "" : "caption";
            String earlier = key.drawing() && text.isBlank() ? null : attributes.put(name, text);
            if (earlier != null && !earlier.equals(text) && matters.test(name)) {
                throw xml.error("this " + domain + " has '" + name + "' twice; keep one");
            }
        }

        private String required(String attribute) {
            String value = xml.attribute(attribute);
            if (value.isEmpty()) {
                throw xml.error("this " + xml.name() + " has no '" + attribute + "'; add it");
            }
            return TextLines.normalized(value);
        }
    }
}
