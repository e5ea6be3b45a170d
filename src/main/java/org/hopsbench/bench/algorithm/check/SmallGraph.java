package org.hopsbench.bench.algorithm.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;

/** A graph as two plain lists, which shares no logic with the structures that the algorithms use. Immutable. */
record SmallGraph(List<Vertex> vertices, List<Edge> edges) {
    /** The empty string is no label, or no value. */
    record Vertex(String label, String value) {}

    /** Joins two positions in the list of vertices. */
    record Edge(int a, int b, String label) {}

    /** With the vertices in input order, and without their values. */
    static SmallGraph of(Graph graph) {
        Vertex[] vertices = new Vertex[graph.vertexCount()];
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < vertices.length; v++) {
            vertices[graph.inputIndex(v)] = new Vertex(graph.labelName(v), "");
            for (int w : graph.neighbours(v)) {
                if (v < w) {
                    edges.add(new Edge(
                            graph.inputIndex(v),
                            graph.inputIndex(w),
                            graph.edgeLabels().name(graph.edgeLabel(v, w))));
                }
            }
        }
        return new SmallGraph(List.of(vertices), edges);
    }

    int size() {
        return vertices.size();
    }

    String label(int v) {
        return vertices.get(v).label();
    }

    Graph graph() {
        GraphBuilder builder = new GraphBuilder();
        vertices.forEach(vertex -> builder.addVertex(vertex.label(), vertex.value()));
        edges.forEach(edge -> builder.addEdge(edge.a(), edge.b(), edge.label()));
        return builder.build();
    }

    boolean isConnected() {
        BitSet reached = new BitSet();
        reached.set(0);
        for (int before = 0; before < reached.cardinality(); ) {
            before = reached.cardinality();
            for (Edge edge : edges) {
                if (reached.get(edge.a()) || reached.get(edge.b())) {
                    reached.set(edge.a());
                    reached.set(edge.b());
                }
            }
        }
        return reached.cardinality() == size();
    }

    boolean isTree() {
        return edges.size() == size() - 1 && isConnected();
    }

    /** The subgraph on the vertices that pass the test, which keep their order. */
    SmallGraph induced(IntPredicate kept) {
        int[] position = new int[size()];
        List<Vertex> left = new ArrayList<>();
        for (int v = 0; v < size(); v++) {
            position[v] = kept.test(v) ? left.size() : -1;
            if (position[v] >= 0) {
                left.add(vertices.get(v));
            }
        }
        return new SmallGraph(
                left,
                edges.stream()
                        .filter(edge -> position[edge.a()] >= 0 && position[edge.b()] >= 0)
                        .map(edge -> new Edge(position[edge.a()], position[edge.b()], edge.label()))
                        .toList());
    }

    SmallGraph without(Edge edge) {
        return new SmallGraph(
                vertices, edges.stream().filter(other -> !other.equals(edge)).toList());
    }

    SmallGraph withoutValues() {
        return withVertices(vertex -> new Vertex(vertex.label(), ""));
    }

    SmallGraph withoutVertexLabels() {
        return withVertices(vertex -> new Vertex("", vertex.value()));
    }

    SmallGraph withoutEdgeLabels() {
        return new SmallGraph(
                vertices,
                edges.stream().map(edge -> new Edge(edge.a(), edge.b(), "")).toList());
    }

    /** The ways to drop one kind of annotation. */
    static Stream<UnaryOperator<SmallGraph>> erasures() {
        return Stream.of(SmallGraph::withoutValues, SmallGraph::withoutEdgeLabels, SmallGraph::withoutVertexLabels);
    }

    /** This graph less a vertex, but never less its last one. */
    Stream<SmallGraph> lessAVertex() {
        return IntStream.range(0, size() > 1 ? size() : 0).mapToObj(i -> induced(v -> v != size() - 1 - i));
    }

    Stream<SmallGraph> lessAnEdge() {
        return edges.stream().map(this::without);
    }

    /** GML, the one format that holds values. In a pattern they are marked as constraints. */
    String gml(boolean pattern) {
        StringBuilder text = new StringBuilder("graph [\n");
        for (int v = 0; v < size(); v++) {
            String value = vertices.get(v).value();
            text.append("  node [ id " + v + attribute("predicate", label(v)) + attribute("value", value))
                    .append(pattern && !value.isEmpty() ? " valueinpattern 1 ]\n" : " ]\n");
        }
        edges.forEach(edge -> text.append(
                "  edge [ source " + edge.a() + " target " + edge.b() + attribute("predicate", edge.label()) + " ]\n"));
        return text.append("]\n").toString();
    }

    /** In the notation of mined patterns, though not in canonical order. */
    @Override
    public String toString() {
        return vertices.stream()
                        .map(vertex -> vertex.label().isEmpty() ? "*" : vertex.label())
                        .collect(Collectors.joining(" "))
                + (edges.isEmpty() ? "" : " |")
                + edges.stream()
                        .map(edge ->
                                " " + edge.a() + "-" + edge.b() + (edge.label().isEmpty() ? "" : ":" + edge.label()))
                        .collect(Collectors.joining());
    }

    private SmallGraph withVertices(UnaryOperator<Vertex> change) {
        return new SmallGraph(vertices.stream().map(change).toList(), edges);
    }

    private static String attribute(String key, String value) {
        return value.isEmpty() ? "" : " " + key + " \"" + value + "\"";
    }
}
