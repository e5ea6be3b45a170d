package org.hopsbench.bench.algorithm.external;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.config.Section;
import org.hopsbench.mine.SpanningRule;

/** The table {@code [limits]}: what a program would get wrong, often in silence, and so is not asked. */
final class Limits {
    private static final List<String> SHARED = List.of(
            "max-vertices",
            "max-vertex-labels",
            "max-edge-kinds",
            "min-pattern-vertices",
            "max-pattern-vertices",
            "connected-only",
            "ignores-edge-labels");

    private final int maxGraphs;
    private final int maxVertices;
    private final int maxVertexLabels;
    private final int maxEdgeKinds;
    private final int minPatternVertices;
    private final int maxPatternVertices;
    private final boolean connectedOnly;
    private final boolean treesOnly;
    private final boolean ignoresEdgeLabels;
    private final String spanning;

    Limits(Section limits, boolean mines) {
        limits.allowOnly(
                Stream.concat(SHARED.stream(), mines ? Stream.of("max-graphs", "spanning") : Stream.of("trees-only"))
                        .toList());
        maxGraphs = limits.whole("max-graphs", Integer.MAX_VALUE);
        maxVertices = limits.whole("max-vertices", Integer.MAX_VALUE);
        maxVertexLabels = limits.whole("max-vertex-labels", Integer.MAX_VALUE);
        maxEdgeKinds = limits.whole("max-edge-kinds", Integer.MAX_VALUE);
        minPatternVertices = limits.whole("min-pattern-vertices", 1);
        maxPatternVertices = limits.whole("max-pattern-vertices", Integer.MAX_VALUE);
        connectedOnly = limits.flag("connected-only");
        treesOnly = limits.flag("trees-only");
        ignoresEdgeLabels = limits.flag("ignores-edge-labels");
        spanning = limits.has("spanning") ? limits.choice("spanning", "wilson", "kruskal") : "";
    }

    /** Why a miner cannot take this task, as the rest of a sentence that starts with its name. */
    Optional<String> refusal(LabelCensus database, int patternVertices, SpanningRule rule) {
        List<Graph> graphs = database.graphs();
        return size(database, patternVertices)
                .or(() -> when(
                        connectedOnly && !graphs.stream().allMatch(Graph::isConnected), "takes connected graphs only"))
                .or(() -> when(
                        ignoresEdgeLabels && graphs.stream().anyMatch(database::edgeLabelsMatter),
                        "ignores edge labels"))
                .or(() -> when(
                        !spanning.isEmpty() && !spanning.equalsIgnoreCase(rule.name()),
                        "draws spanning trees by the rule " + spanning + " only"));
    }

    /** Likewise for a counter. The graph must have all of the pattern's labels. */
    Optional<String> refusal(LabelCensus graph, Pattern pattern) {
        return size(graph, pattern.graph().vertexCount())
                .or(() -> when(connectedOnly && !pattern.isConnected(), "takes connected patterns only"))
                .or(() -> when(treesOnly && !pattern.isTree(), "takes trees only"))
                .or(() -> when(ignoresEdgeLabels && graph.edgeLabelsMatter(pattern.graph()), "ignores edge labels"));
    }

    static Optional<String> when(boolean condition, String reason) {
        return condition ? Optional.of(reason) : Optional.empty();
    }

    private Optional<String> size(LabelCensus data, int patternVertices) {
        int largest = data.graphs().stream().mapToInt(Graph::vertexCount).max().orElse(0);
        return atMost(maxGraphs, data.graphs().size(), "graphs")
                .or(() -> atMost(maxVertices, largest, "vertices in a graph"))
                .or(() -> atMost(maxVertexLabels, data.vertexLabels(), "vertex labels"))
                .or(() -> atMost(maxEdgeKinds, data.edgeKinds(), "kinds of edge"))
                .or(() -> atMost(maxPatternVertices, patternVertices, "vertices in a pattern"))
                .or(() -> when(
                        patternVertices < minPatternVertices,
                        "takes at least " + minPatternVertices + " vertices in a pattern, not " + patternVertices));
    }

    private static Optional<String> atMost(int most, int actual, String what) {
        return when(actual > most, "takes at most " + most + " " + what + ", not " + actual);
    }
}
