package org.hopsbench.bench.study.mining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.StudyKeys;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Rng;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningRequest;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.UnsupportedGraphException;
import org.hopsbench.setting.Key;

/** The settings that the studies of databases share: which graphs, which patterns, which samples. */
public record MiningProtocol(Cell cell) {
    public static final Key<List<Support>> SUPPORTS = MiningRequest.SUPPORT.list();
    public static final Key<List<Integer>> SAMPLES = MiningRequest.SAMPLES.list();
    public static final Key<Integer> MAX_GRAPHS =
            Key.count("max-graphs", "Draw so many graphs of the database, the same for all algorithms.");
    static final Key<Boolean> REDRAW = Key.flag("redraw", "With max-graphs, draw other graphs for each run.");
    static final Key<Boolean> CONNECTED_ONLY = Key.flag("connected-only", "Skip graphs that are not connected.");

    static final Column<Long> THRESHOLD = Column.count("threshold");
    public static final Column<Double> MINING_SECONDS = Column.seconds("mining_seconds");

    /** For a study that runs any miner whose supports are sound, on several supports and numbers of samples. */
    public static StudySpec spec(String name) {
        return new StudySpec(name, StudySpec.Input.DATABASE)
                .measuring(Miner.class)
                .withKeys(MiningRequest.TASK)
                .withKeys(MiningRequest.SAMPLING)
                .withKeys(Registry.keysOfMiners(miner -> !miner.approximate()))
                .withKeys(SUPPORTS, SAMPLES, MAX_GRAPHS, CONNECTED_ONLY, StudyKeys.RUNS, StudyKeys.THREADS);
    }

    public static Row refusal(UnsupportedGraphException refusal) {
        return Row.of(Status.UNSUPPORTED, "a graph " + refusal.getMessage());
    }

    /** The numbers of samples to go through, which mean nothing to an exact miner. */
    public List<Integer> samples(boolean probabilistic) {
        return probabilistic ? cell.get(SAMPLES) : List.of(1);
    }

    /** Whether each run has graphs of its own. */
    boolean redraws() {
        return cell.get(REDRAW) && cell.settings().has(MAX_GRAPHS);
    }

    /** The same for all algorithms. */
    List<Graph> graphs(CellData data, int run) {
        List<Integer> positions = eligible(data);
        if (limited(positions).size() < positions.size()) {
            new Rng(Rng.derive(cell.seed(), "graphs\n" + (redraws() ? run : 1))).shuffle(positions);
        }
        return data.graphsAt(limited(positions));
    }

    /** The positions of the graphs that may take part, in a list of the caller's own. */
    public List<Integer> eligible(CellData data) {
        boolean connectedOnly = cell.get(CONNECTED_ONLY);
        List<Integer> graphs = IntStream.range(0, data.graphs().size())
                .filter(graph -> !connectedOnly || data.graphs().get(graph).isConnected())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (graphs.isEmpty()) {
            throw new InputException(
                    cell.graph() + ": holds no connected graph; remove connected-only from the definition");
        }
        return graphs;
    }

    /** The first {@code max-graphs} of them. */
    public List<Integer> limited(List<Integer> graphs) {
        return graphs.subList(0, Math.min(graphs.size(), cell.limit(MAX_GRAPHS)));
    }

    /** Each purpose has a seed of its own. */
    public MiningOptions options(Support support, int samples, String purpose) {
        return MiningRequest.options(
                cell.settings().with(MiningRequest.SUPPORT, support).with(MiningRequest.SAMPLES, samples),
                Rng.derive(cell.seed(), support + " " + samples + "\n" + purpose),
                cell.threads());
    }
}
