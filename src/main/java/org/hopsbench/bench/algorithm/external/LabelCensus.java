package org.hopsbench.bench.algorithm.external;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/** In how many graphs each vertex label and each kind of edge occurs. These are the patterns of one and two vertices. */
final class LabelCensus {
    /** An edge label with the labels of both ends, the smaller first. */
    private record EdgeKind(int low, int high, int label) {}

    private final List<Graph> graphs;
    private final Numbering labels;
    private final Map<Integer, Integer> vertexSupports = new HashMap<>();
    private final Map<EdgeKind, Integer> edgeSupports = new HashMap<>();
    private final Map<EdgeKind, Integer> labelsBetween = new HashMap<>();

    LabelCensus(List<Graph> graphs) {
        this.graphs = graphs;
        labels = new Numbering(graphs);
        for (Graph graph : graphs) {
            IntStream.range(0, graph.vertexCount())
                    .map(v -> labels.ofVertex(graph, v))
                    .distinct()
                    .forEach(label -> vertexSupports.merge(label, 1, Integer::sum));
            kinds(graph).forEach(kind -> edgeSupports.merge(kind, 1, Integer::sum));
        }
        edgeSupports.keySet().forEach(kind -> labelsBetween.merge(ends(kind), 1, Integer::sum));
    }

    List<Graph> graphs() {
        return graphs;
    }

    Numbering labels() {
        return labels;
    }

    int vertexLabels() {
        return vertexSupports.size();
    }

    int edgeKinds() {
        return edgeSupports.size();
    }

    /** The supports of the frequent single vertices. */
    IntSummaryStatistics frequentVertices(int threshold) {
        return vertexSupports.values().stream()
                .mapToInt(Integer::intValue)
                .filter(support -> support >= threshold)
                .summaryStatistics();
    }

    boolean hasFrequentEdge(int threshold) {
        return edgeSupports.values().stream().anyMatch(support -> support >= threshold);
    }

    /** Whether the labels of its ends leave some edge of the pattern a choice of edge labels in the graphs. */
    boolean edgeLabelsMatter(Graph pattern) {
        return kinds(pattern).stream()
                .anyMatch(kind -> labelsBetween.getOrDefault(ends(kind), 0) > (edgeSupports.containsKey(kind) ? 1 : 0));
    }

    private static EdgeKind ends(EdgeKind kind) {
        return new EdgeKind(kind.low(), kind.high(), 0);
    }

    private Set<EdgeKind> kinds(Graph graph) {
        Set<EdgeKind> kinds = new HashSet<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            int own = labels.ofVertex(graph, v);
            for (int i = Slice.from(graph.arcs(v)); i < Slice.to(graph.arcs(v)); i++) {
                int other = labels.ofVertex(graph, graph.neighbourAt(i));
                if (own <= other) {
                    kinds.add(new EdgeKind(own, other, labels.ofArc(graph, i)));
                }
            }
        }
        return kinds;
    }
}
