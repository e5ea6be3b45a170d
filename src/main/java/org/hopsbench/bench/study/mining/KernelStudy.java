package org.hopsbench.bench.study.mining;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Rounds;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.study.counting.ThroughputStudy;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Status;
import org.hopsbench.core.UnsuitableDataException;
import org.hopsbench.format.GraphFiles;
import org.hopsbench.format.GspanWriter;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningRequest;
import org.hopsbench.mine.SpanningRule;
import org.hopsbench.mine.hops.HopsMiner;
import org.hopsbench.mine.kernel.MiningKernels;
import org.hopsbench.mine.spanning.BpsMiner;
import org.hopsbench.mine.spanning.PsMiner;
import org.hopsbench.mine.spanning.SpanningKernel;

/** Microbenchmarks of the inner loops of mining and loading. The columns are those of {@link ThroughputStudy}. */
public final class KernelStudy implements Study {
    private static final StudySpec SPEC = new StudySpec("kernel", StudySpec.Input.DATABASE)
            .withSubjects(List.of(
                    "match-search",
                    "match-hops",
                    "match-ps",
                    "match-bps",
                    "wilson",
                    "kruskal",
                    "canonical-tree",
                    "canonical-graph",
                    "load-gspan",
                    "load-edge-list"))
            .withKeys(MiningRequest.SUPPORT, MiningRequest.MAX_VERTICES, MiningRequest.SAMPLES)
            .inRounds(KernelStudy::batch);

    @Override
    public StudySpec spec() {
        return SPEC;
    }

    @Override
    public Work work(Cell cell, CellData data) {
        int batch = batch(cell);
        try {
            LongSupplier kernel = kernel(cell, data);
            return (Work.Repeated) () -> {
                long sum = 0;
                for (int i = 0; i < batch; i++) {
                    sum += kernel.getAsLong();
                }
                return sum;
            };
        } catch (UnsuitableDataException e) {
            return Work.known(Row.of(Status.UNSUPPORTED, String.valueOf(e.getMessage())));
        }
    }

    private static int batch(Cell cell) {
        return cell.algorithm().startsWith("load-") ? 1 : Rounds.BATCH;
    }

    private static LongSupplier kernel(Cell cell, CellData data) {
        List<Graph> graphs = data.graphs();
        MiningOptions options =
                new MiningProtocol(cell).options(cell.get(MiningRequest.SUPPORT), cell.get(MiningRequest.SAMPLES), "");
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
                        data,
                        IntStream.range(0, graphs.size())
                                .mapToObj(i -> GspanWriter.text(Integer.toString(i), graphs.get(i)))
                                .collect(Collectors.joining()));
            case "load-edge-list" -> loading(data, edgeList(data.graph()));
            default -> throw new InputException("this build has no kernel '" + cell.algorithm() + "'; use a later one");
        };
    }

    /** The file is in the system's cache, so this times parsing and indexing. */
    private static LongSupplier loading(CellData data, String text) {
        Path file = data.scratch().resolve("graphs.txt");
        SafeFiles.write(file, text);
        return () -> GraphFiles.readGraphs(file, note -> {}).get(0).edgeCount();
    }

    private static String edgeList(Graph graph) {
        if (graph.edgeCount() == 0) {
            throw new UnsuitableDataException("the first graph has no edge; choose another");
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
}
