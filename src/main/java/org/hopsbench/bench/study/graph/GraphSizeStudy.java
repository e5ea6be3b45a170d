package org.hopsbench.bench.study.graph;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Alphabet;
import org.hopsbench.graph.Graph;

/** The size of a graph or a database as loaded. */
public final class GraphSizeStudy implements Study {
    @Override
    public String name() {
        return "graph-size";
    }

    @Override
    public List<String> keys() {
        return List.of();
    }

    @Override
    public List<String> columns() {
        return List.of(
                "graphs",
                "vertices",
                "edges",
                "vertex_labels",
                "edge_labels",
                "max_degree",
                "average_degree",
                "density");
    }

    @Override
    public Input input() {
        return Input.DATABASE;
    }

    @Override
    public void check(Cell cell) {
        cell.settings().allowOnly(keys());
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return 0.5;
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        return new Work.Known(describe(workload.graphs()).with(Row.of(Status.OK, "")));
    }

    /** Sizes are totals. The density is the share of vertex pairs within a graph that are joined. */
    public static Row describe(List<Graph> graphs) {
        long vertices = graphs.stream().mapToLong(Graph::vertexCount).sum();
        long edges = graphs.stream().mapToLong(Graph::edgeCount).sum();
        double pairs = graphs.stream()
                .mapToDouble(graph -> graph.vertexCount() * (graph.vertexCount() - 1.0) / 2)
                .sum();
        return Row.EMPTY
                .with("graphs", graphs.size())
                .with("vertices", vertices)
                .with("edges", edges)
                .with("vertex_labels", distinct(graphs, Graph::vertexLabels))
                .with("edge_labels", distinct(graphs, Graph::edgeLabels))
                .with(
                        "max_degree",
                        graphs.stream().mapToLong(Graph::maxDegree).max().orElse(0))
                .with("average_degree", 2.0 * (double) edges / (double) vertices)
                .with("density", (double) edges / pairs);
    }

    private static long distinct(List<Graph> graphs, Function<Graph, Alphabet> labels) {
        return graphs.stream()
                .flatMap(graph -> IntStream.range(0, labels.apply(graph).size())
                        .mapToObj(labels.apply(graph)::name)
                        .flatMap(name -> graph.partsOf(name).stream()))
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
    }
}
