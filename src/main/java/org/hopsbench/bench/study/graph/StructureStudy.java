package org.hopsbench.bench.study.graph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.structure.Structure;

/** The shapes of a database's graphs in one row: sizes, cacti, Hamiltonian paths, spanning trees and local easiness. */
public final class StructureStudy implements Study {
    private static final List<String> EASINESS =
            List.of("locally_linear", "locally_quadratic", "locally_cubic", "locally_harder");

    @Override
    public String name() {
        return "structure";
    }

    @Override
    public List<String> keys() {
        return List.of("spanning-trees");
    }

    @Override
    public List<String> columns() {
        return Stream.of(
                        List.of(
                                "graphs",
                                "mean_vertices",
                                "sd_vertices",
                                "mean_edges",
                                "sd_edges",
                                "max_degree",
                                "connected",
                                "cacti",
                                "traceable",
                                "untraceable",
                                "undecided",
                                "median_spanning_trees"),
                        EASINESS,
                        List.of("uncounted"))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Input input() {
        return Input.DATABASE;
    }

    @Override
    public void check(Cell cell) {
        countsTrees(cell);
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return 1;
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        return new Work.Known(describe(workload.graphs(), countsTrees(cell)).with(Row.of(Status.OK, "")));
    }

    /** Counts of graphs, besides the means and the median. */
    public static Row describe(List<Graph> graphs, boolean countTrees) {
        Map<String, Integer> tally = new LinkedHashMap<>();
        Stream.of("connected", "cacti", "traceable", "untraceable", "undecided")
                .forEach(column -> tally.put(column, 0));
        List<Structure.SpanningTrees> counted = new ArrayList<>();
        for (Graph graph : graphs) {
            Structure structure = new Structure(graph);
            tally.merge("connected", structure.components() == 1 ? 1 : 0, Integer::sum);
            tally.merge("cacti", structure.isCactus() ? 1 : 0, Integer::sum);
            tally.merge(structure.traceability().toString(), 1, Integer::sum);
            if (countTrees) {
                structure.spanningTrees().ifPresent(counted::add);
            }
        }
        Row row = Row.EMPTY
                .with("graphs", graphs.size())
                .with(spread(graphs, "vertices", Graph::vertexCount))
                .with(spread(graphs, "edges", Graph::edgeCount))
                .with(
                        "max_degree",
                        graphs.stream().mapToLong(Graph::maxDegree).max().orElse(0));
        for (Map.Entry<String, Integer> count : tally.entrySet()) {
            row = row.with(count.getKey(), count.getValue());
        }
        return countTrees ? row.with(trees(counted, graphs.size())) : row;
    }

    /** One graph's own row. */
    public static Row describe(Graph graph) {
        Structure structure = new Structure(graph);
        Optional<Structure.SpanningTrees> trees = structure.spanningTrees();
        return Row.EMPTY
                .with("components", structure.components())
                .with("blocks", structure.blocks())
                .with("cactus", Boolean.toString(structure.isCactus()))
                .with("hamiltonian_path", structure.traceability().toString())
                .with("spanning_trees", trees.map(Structure.SpanningTrees::total))
                .with("local_spanning_trees", trees.map(Structure.SpanningTrees::local))
                .with("local_easiness", trees.map(own -> BigDecimal.valueOf(own.easiness())));
    }

    /** The median is the lower one. Graphs too large to count are taken to lie above it. */
    private static Row trees(List<Structure.SpanningTrees> counted, int graphs) {
        Row row = Row.EMPTY.with(
                "median_spanning_trees",
                counted.stream()
                        .map(Structure.SpanningTrees::total)
                        .sorted()
                        .skip(Math.max(0, graphs - 1) / 2)
                        .findFirst());
        for (int i = 0; i < EASINESS.size(); i++) {
            int degree = i + 1;
            row = row.with(
                    EASINESS.get(i),
                    counted.stream()
                            .filter(trees -> Math.min(trees.easiness(), EASINESS.size()) == degree)
                            .count());
        }
        return row.with("uncounted", graphs - counted.size());
    }

    private static Row spread(List<Graph> graphs, String name, ToDoubleFunction<Graph> size) {
        double mean = graphs.stream().mapToDouble(size).average().orElse(Double.NaN);
        double variance = graphs.stream()
                .mapToDouble(size)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(Double.NaN);
        return Row.EMPTY.with("mean_" + name, mean).with("sd_" + name, Math.sqrt(variance));
    }

    private static boolean countsTrees(Cell cell) {
        return cell.settings().flag("spanning-trees", true);
    }
}
