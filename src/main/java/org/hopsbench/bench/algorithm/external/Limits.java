package org.hopsbench.bench.algorithm.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.config.Section;
import org.hopsbench.mine.SpanningRule;
import org.hopsbench.setting.Key;

/** The table {@code [limits]}: what a program would get wrong, often in silence, and so is not asked. */
record Limits(Section table) {
    private static final Key<Integer> MAX_GRAPHS = most("max-graphs", "In a database.");
    private static final Key<Integer> MAX_VERTICES = most("max-vertices", "In a graph.");
    private static final Key<Integer> MAX_VERTEX_LABELS = most("max-vertex-labels", "In all graphs.");
    private static final Key<Integer> MAX_EDGE_KINDS = most("max-edge-kinds", "By the labels of an edge and its ends.");
    private static final Key<Integer> MAX_PATTERN = most("max-pattern-vertices", "In a pattern.");
    private static final Key<Integer> MIN_PATTERN =
            Key.count("min-pattern-vertices", "In a pattern.").withDefault(1);
    private static final Key<Boolean> CONNECTED = Key.flag("connected-only", "A miner's graphs, a counter's patterns.");
    private static final Key<Boolean> TREES = Key.flag("trees-only", "Of a counter's patterns.");
    private static final Key<Boolean> IGNORES_EDGE_LABELS = Key.flag("ignores-edge-labels", "Any edge matches.");
    private static final Key<SpanningRule> SPANNING =
            Key.choice("spanning", List.of(SpanningRule.values()), "The one rule that a miner has, if given.");

    static Limits read(Section table, boolean mines) {
        List<Key<?>> keys = new ArrayList<>(List.of(
                MAX_VERTICES,
                MAX_VERTEX_LABELS,
                MAX_EDGE_KINDS,
                MIN_PATTERN,
                MAX_PATTERN,
                CONNECTED,
                IGNORES_EDGE_LABELS));
        keys.addAll(mines ? List.of(MAX_GRAPHS, SPANNING) : List.of(TREES));
        table.allowOnly(keys.stream().map(Key::name).toList());
        keys.forEach(table::get);
        return new Limits(table);
    }

    /** Why a miner cannot take this task, as the rest of a sentence that starts with its name. */
    Optional<String> refusal(LabelCensus database, int patternVertices, SpanningRule rule) {
        List<Graph> graphs = database.graphs();
        return size(database, patternVertices)
                .or(() -> when(
                        table.get(CONNECTED) && !graphs.stream().allMatch(Graph::isConnected),
                        "takes connected graphs only"))
                .or(() -> when(
                        table.get(IGNORES_EDGE_LABELS) && graphs.stream().anyMatch(database::edgeLabelsMatter),
                        "ignores edge labels"))
                .or(() -> when(
                        table.has(SPANNING.name()) && table.get(SPANNING) != rule,
                        "draws spanning trees by the rule " + table.get(SPANNING) + " only"));
    }

    /** Likewise for a counter. The graph must have all of the pattern's labels. */
    Optional<String> refusal(LabelCensus graph, Pattern pattern) {
        return size(graph, pattern.graph().vertexCount())
                .or(() -> when(table.get(CONNECTED) && !pattern.isConnected(), "takes connected patterns only"))
                .or(() -> when(table.get(TREES) && !pattern.isTree(), "takes trees only"))
                .or(() -> when(
                        table.get(IGNORES_EDGE_LABELS) && graph.edgeLabelsMatter(pattern.graph()),
                        "ignores edge labels"));
    }

    static Optional<String> when(boolean condition, String reason) {
        return condition ? Optional.of(reason) : Optional.empty();
    }

    private Optional<String> size(LabelCensus data, int patternVertices) {
        int largest = data.graphs().stream().mapToInt(Graph::vertexCount).max().orElse(0);
        int least = table.get(MIN_PATTERN);
        return atMost(MAX_GRAPHS, data.graphs().size(), "graphs")
                .or(() -> atMost(MAX_VERTICES, largest, "vertices in a graph"))
                .or(() -> atMost(MAX_VERTEX_LABELS, data.vertexLabels(), "vertex labels"))
                .or(() -> atMost(MAX_EDGE_KINDS, data.edgeKinds(), "kinds of edge"))
                .or(() -> atMost(MAX_PATTERN, patternVertices, "vertices in a pattern"))
                .or(() -> when(
                        patternVertices < least,
                        "takes at least " + least + " vertices in a pattern, not " + patternVertices));
    }

    private Optional<String> atMost(Key<Integer> most, int actual, String what) {
        return when(actual > table.get(most), "takes at most " + table.get(most) + " " + what + ", not " + actual);
    }

    private static Key<Integer> most(String name, String help) {
        return Key.count(name, help).withDefault(Integer.MAX_VALUE);
    }
}
