package org.hopsbench.bench.study.mining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Rng;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.SpanningRule;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.UnsupportedGraphException;
import org.hopsbench.setting.Settings;

/** The settings that the studies of databases share: which graphs, which patterns, which samples. */
public final class MiningProtocol {
    /** Those that decide which patterns are frequent. */
    static final List<String> TASK_KEYS =
            List.of("support", "max-vertices", "max-edges", "max-graphs", "redraw", "connected-only");

    private final Cell cell;
    private final List<Support> supports;
    private final List<Integer> samples;
    private final int maxGraphs;
    private final boolean connectedOnly;
    private final int runs;

    public MiningProtocol(Cell cell) {
        this.cell = cell;
        Settings settings = cell.settings();
        supports = settings.list("support", "10%", one -> one.parsed("support", "", Support::parse));
        samples = settings.list("samples", "10", one -> one.count("samples", 1));
        maxGraphs = settings.count("max-graphs", Integer.MAX_VALUE);
        connectedOnly = settings.flag("connected-only", false);
        runs = settings.count("runs", 1);
        options(supports.get(0), 1, "");
    }

    public List<Support> supports() {
        return supports;
    }

    public List<Integer> samples() {
        return samples;
    }

    public int runs() {
        return runs;
    }

    /** Whether the graphs depend on the cell's seed. */
    boolean drawsGraphs() {
        return cell.settings().has("max-graphs");
    }

    /** Whether each run has graphs of its own. */
    boolean redraws() {
        return cell.settings().flag("redraw", false) && drawsGraphs();
    }

    /** The same for all algorithms. */
    public List<Graph> graphs(CellData workload, int run) {
        List<Integer> positions = eligible(workload);
        if (positions.size() > maxGraphs) {
            new Rng(Rng.derive(cell.seed(), "graphs\n" + (redraws() ? run : 1))).shuffle(positions);
        }
        return workload.graphsAt(positions.subList(0, Math.min(maxGraphs, positions.size())));
    }

    /** The positions of the graphs that may take part, in a list of the caller's own. */
    public List<Integer> eligible(CellData workload) {
        List<Integer> graphs = IntStream.range(0, workload.graphs().size())
                .filter(graph -> !connectedOnly || workload.graphs().get(graph).isConnected())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (graphs.isEmpty()) {
            throw new InputException(
                    cell.graph() + ": holds no connected graph; remove connected-only from the definition");
        }
        return graphs;
    }

    /** Each purpose has a seed of its own. */
    public MiningOptions options(Support support, int sampleCount, String purpose) {
        Settings settings = cell.settings();
        return MiningOptions.of(support)
                .withMaxVertices((int) settings.whole("max-vertices", 10, 1, MiningOptions.MOST_VERTICES))
                .withMaxEdges(settings.count("max-edges", Integer.MAX_VALUE))
                .withThreads(cell.threads())
                .withSpanningRule(
                        settings.choice("spanning", "wilson", "kruskal").equals("wilson")
                                ? SpanningRule.WILSON
                                : SpanningRule.KRUSKAL)
                .withSamples(sampleCount)
                .withSeed(Rng.derive(cell.seed(), support + " " + sampleCount + "\n" + purpose));
    }

    static Row refusal(UnsupportedGraphException refusal) {
        return Row.of(Status.UNSUPPORTED, "a graph " + refusal.getMessage());
    }
}
