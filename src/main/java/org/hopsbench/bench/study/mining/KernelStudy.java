package org.hopsbench.bench.study.mining;

import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.OldStudy;
import org.hopsbench.bench.study.Rounds;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.study.counting.ThroughputStudy;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Status;
import org.hopsbench.format.GraphFiles;
import org.hopsbench.format.GspanWriter;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.SpanningRule;
import org.hopsbench.mine.hops.HopsMiner;
import org.hopsbench.mine.kernel.MiningKernels;
import org.hopsbench.mine.spanning.BpsMiner;
import org.hopsbench.mine.spanning.PsMiner;
import org.hopsbench.mine.spanning.SpanningKernel;
import org.hopsbench.setting.Settings;

/** Microbenchmarks of the inner loops of mining and loading. The columns are those of {@link ThroughputStudy}. */
public final class KernelStudy implements OldStudy {
    private static final List<String> LOADING = List.of("load-gspan", "load-edge-list");

    @Override
    public String name() {
        return "kernel";
    }

    @Override
    public List<String> keys() {
        return List.of("support", "max-vertices", "samples", "warm-up-rounds", "rounds", "round-time");
    }

    @Override
    public List<String> columns() {
        return List.of();
    }

    @Override
    public StudySpec.Input input() {
        return StudySpec.Input.DATABASE;
    }

    @Override
    public List<String> subjects() {
        return Stream.concat(
                        Stream.of(
                                "match-search",
                                "match-hops",
                                "match-ps",
                                "match-bps",
                                "wilson",
                                "kruskal",
                                "canonical-tree",
                                "canonical-graph"),
                        LOADING.stream())
                .toList();
    }

    @Override
    public void check(Cell cell) {
        options(cell);
        rounds(cell);
    }

    @Override
    public Optional<Rounds> rounds(Cell cell) {
        return Optional.of(spec().rounds(cell).orElseThrow());
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return rounds(cell).orElseThrow().cost().expectedSeconds();
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        int batch = rounds(cell).orElseThrow().batch();
        try {
            LongSupplier kernel = kernel(cell, workload);
            return (Work.Repeated) () -> {
                long sum = 0;
                for (int i = 0; i < batch; i++) {
                    sum += kernel.getAsLong();
                }
                return sum;
            };
        } catch (NoSuchElementException e) {
            return Work.known(Row.of(Status.UNSUPPORTED, String.valueOf(e.getMessage())));
        }
    }

    private static LongSupplier kernel(Cell cell, CellData workload) {
        List<Graph> graphs = workload.graphs();
        MiningOptions options = options(cell);
        return switch (cell.algorithm()) {
            case "match-search" -> MiningKernels.matching(graphs, options, MiningKernels::search);
            case "match-hops" -> MiningKernels.matching(graphs, options, HopsMiner::operator);
            case "match-ps" -> MiningKernels.matching(graphs, options, PsMiner::operator);
            case "match-bps" -> MiningKernels.matching(graphs, options, BpsMiner::operator);
            case "wilson" -> new SpanningKernel(graphs, SpanningRule.WILSON, cell.seed());
            case "kruskal" -> new SpanningKernel(graphs, SpanningRule.KRUSKAL, cell.seed());
            case "canonical-tree" -> MiningKernels.canonicalForm(graphs, options, true);
            case "canonical-graph" -> MiningKernels.canonicalForm(graphs, options, false);
            case "load-gspan" ->
                loading(
                        workload,
                        IntStream.range(0, graphs.size())
                                .mapToObj(i -> GspanWriter.text(Integer.toString(i), graphs.get(i)))
                                .collect(Collectors.joining()));
            case "load-edge-list" -> loading(workload, edgeList(workload.graph()));
            default -> throw new InputException("this build has no kernel '" + cell.algorithm() + "'; use a later one");
        };
    }

    /** The file is in the system's cache, so this times parsing and indexing. */
    private static LongSupplier loading(CellData workload, String text) {
        Path file = workload.scratch().resolve("graphs.txt");
        SafeFiles.write(file, text);
        return () -> GraphFiles.readGraphs(file, note -> {}).get(0).edgeCount();
    }

    private static String edgeList(Graph graph) {
        if (graph.edgeCount() == 0) {
            throw new NoSuchElementException("the first graph has no edge; choose another");
        }
        StringBuilder text = new StringBuilder();
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int w : graph.neighbours(v)) {
                if (v < w) {
                    text.append(v).append(' ').append(w).append('\n');
                }
            }
        }
        return text.toString();
    }

    private static MiningOptions options(Cell cell) {
        MiningProtocol protocol = new MiningProtocol(cell);
        if (protocol.supports().size() > 1 || protocol.samples().size() > 1) {
            throw new Settings.Fault(
                    protocol.supports().size() > 1 ? "support" : "samples",
                    "a kernel takes one value here; use sweep for several");
        }
        return protocol.options(protocol.supports().get(0), protocol.samples().get(0), "");
    }
}
