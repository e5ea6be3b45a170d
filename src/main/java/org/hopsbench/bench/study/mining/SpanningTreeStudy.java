package org.hopsbench.bench.study.mining;

import java.time.Duration;
import java.util.List;
import java.util.function.ToLongFunction;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.OldStudy;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.UnsupportedGraphException;
import org.hopsbench.mine.spanning.TreeCensus;

/** How many spanning trees PS or BPS looks in, per component and averaged over the graphs: a row per number of samples. */
public final class SpanningTreeStudy implements OldStudy {
    private static final Duration LONGEST_STEP = Duration.ofHours(1);

    @Override
    public String name() {
        return "spanning-trees";
    }

    @Override
    public List<String> keys() {
        return List.of("samples", "spanning", "max-graphs", "connected-only", "threads");
    }

    @Override
    public List<String> columns() {
        return List.of("samples", "distinct_trees", "non_isomorphic_trees");
    }

    @Override
    public StudySpec.Input input() {
        return StudySpec.Input.DATABASE;
    }

    @Override
    public List<String> subjects() {
        return List.of("ps", "bps");
    }

    @Override
    public void check(Cell cell) {
        new MiningProtocol(cell).runs();
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return 0.2 * new MiningProtocol(cell).samples().size();
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        MiningProtocol protocol = new MiningProtocol(cell);
        return new Work() {

            @Override
            public List<Row> measure() {
                List<Graph> graphs = protocol.graphs(workload, 1);
                return protocol.samples().stream()
                        .map(samples -> {
                            workload.pulse(LONGEST_STEP);
                            return row(cell, graphs, protocol.options(Support.of(1), samples, ""))
                                    .with("samples", samples);
                        })
                        .toList();
            }
        };
    }

    private static Row row(Cell cell, List<Graph> graphs, MiningOptions options) {
        try {
            List<TreeCensus> counts =
                    TreeCensus.of(graphs, options, cell.algorithm().equals("bps"));
            return Row.of(Status.OK, "")
                    .with("distinct_trees", mean(counts, TreeCensus::distinct))
                    .with("non_isomorphic_trees", mean(counts, TreeCensus::nonIsomorphic));
        } catch (UnsupportedGraphException e) {
            return MiningProtocol.refusal(e);
        }
    }

    private static double mean(List<TreeCensus> counts, ToLongFunction<TreeCensus> trees) {
        return counts.stream()
                .filter(count -> count.components() > 0)
                .mapToDouble(count -> (double) trees.applyAsLong(count) / count.components())
                .average()
                .orElse(Double.NaN);
    }
}
