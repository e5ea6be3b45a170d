package org.hopsbench.bench.algorithm.external;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hopsbench.graph.Alphabet;
import org.hopsbench.graph.Graph;

/** The labels of some graphs as numbers from 0, without gaps. */
final class Numbering {
    private final Map<String, Integer> vertexLabels = new HashMap<>();
    private final Map<String, Integer> edgeLabels = new HashMap<>();

    Numbering(List<Graph> graphs) {
        for (Graph graph : graphs) {
            add(graph.vertexLabels(), vertexLabels);
            add(graph.edgeLabels(), edgeLabels);
        }
    }

    int ofVertex(Graph graph, int v) {
        return Objects.requireNonNull(vertexLabels.get(graph.labelName(v)));
    }

    int ofArc(Graph graph, int position) {
        return Objects.requireNonNull(edgeLabels.get(graph.edgeLabels().name(graph.edgeLabelAt(position))));
    }

    private static void add(Alphabet names, Map<String, Integer> numbers) {
        for (int i = 0; i < names.size(); i++) {
            numbers.putIfAbsent(names.name(i), numbers.size());
        }
    }
}
