package org.hopsbench.bench.study.mining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.OldStudy;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.mine.Miners;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.Support;
import org.hopsbench.setting.Settings;

/**
 * Whole mining runs under a time budget: a row per support, number of samples and run, with its time and its recall. The
 * list of samples is followed until a run is cut short.
 */
public final class MiningStudy implements OldStudy {
    private static final double GUESSED_SECONDS_PER_RUN = 0.4;

    @Override
    public String name() {
        return "mining";
    }

    @Override
    public List<String> keys() {
        return Stream.concat(
                        MiningProtocol.TASK_KEYS.stream(),
                        Stream.of(
                                "samples", "spanning", "runs", "time", "threads", "truth", "truth-deadline", "warm-up"))
                .toList();
    }

    @Override
    public List<String> columns() {
        return List.of(
                "support",
                "samples",
                "method",
                "run",
                "rerun",
                "graphs",
                "threshold",
                "seconds",
                "patterns",
                "trees",
                "support_sum",
                "new_patterns",
                "truth",
                "recall");
    }

    @Override
    public StudySpec.Input input() {
        return StudySpec.Input.DATABASE;
    }

    @Override
    public Set<Role> roles() {
        return EnumSet.of(Role.MINER, Role.EXTERNAL_MINER);
    }

    @Override
    public void check(Cell cell) {
        new MiningProtocol(cell).redraws();
        time(cell);
        cell.warmUpTime();
        prerequisite(cell);
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        boolean sampling =
                Miners.all().stream().anyMatch(miner -> miner.name().equals(cell.algorithm()) && miner.probabilistic());
        return seconds(cell, sampling, Math.min(GUESSED_SECONDS_PER_RUN, Durations.seconds(time(cell))));
    }

    /** Whether a plug-in samples is not known here, so it is taken to. */
    @Override
    public double allowedSeconds(Cell cell, int patterns) {
        boolean sampling = Miners.all().stream()
                .noneMatch(miner -> miner.name().equals(cell.algorithm()) && !miner.probabilistic());
        return seconds(cell, sampling, Durations.seconds(time(cell)));
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        MiningProtocol protocol = new MiningProtocol(cell);
        MeasuredMiner miner = MeasuredMiner.of(workload);
        return new Work() {
            @Override
            public void warmUp() {
                if (workload.provider().orElseThrow().role().external()) {
                    return;
                }
                Duration length = cell.warmUpTime();
                workload.pulse(length);
                List<Graph> graphs = protocol.graphs(workload, 0);
                List<Integer> ladder = ladder(miner.probabilistic(), protocol);
                long end = System.nanoTime() + length.toNanos();
                for (int turn = 0; end - System.nanoTime() > 0; turn++) {
                    MiningOptions options = protocol.options(
                            protocol.supports().get(0), ladder.get(turn % ladder.size()), "warm-up " + turn);
                    miner.mine(graphs, options.withTime(Duration.ofNanos(end - System.nanoTime())));
                }
            }

            @Override
            public List<Row> measure() {
                return protocol.supports().stream()
                        .flatMap(support -> climb(cell, miner, workload, support).stream())
                        .toList();
            }
        };
    }

    /** One cell of {@code exact} serves all miners. Where graphs are drawn, it must draw the same. */
    @Override
    public Optional<Cell> prerequisite(Cell cell) {
        MiningProtocol protocol = new MiningProtocol(cell);
        Settings settings = cell.settings()
                .onlyNamed(MiningProtocol.TASK_KEYS)
                .with("time", cell.settings().duration("truth-deadline", "60s").toNanos() / 1000 + "us")
                .with("warm-up", "1ms");
        if (!cell.settings().flag("truth", true)) {
            return Optional.empty();
        }
        if (protocol.redraws()) {
            settings = settings.with("runs", Integer.toString(protocol.runs()));
        }
        return Optional.of(
                protocol.drawsGraphs()
                        ? cell.groundTruth(name(), "exact", settings, true)
                        : cell.groundTruth(name(), "exact", settings, false));
    }

    /** Miners are sound, so the recall is a ratio of counts. */
    @Override
    public List<Row> complete(Cell cell, List<Row> rows, List<Row> prerequisite) {
        List<String> join = new MiningProtocol(cell).redraws() ? List.of("support", "run") : List.of("support");
        Map<Row, Row> truths = new HashMap<>();
        prerequisite.stream().filter(row -> row.is(Status.OK)).forEach(row -> truths.put(row.onlyNamed(join), row));
        return rows.stream()
                .map(row -> {
                    Row truth = truths.get(row.onlyNamed(join));
                    if (prerequisite.isEmpty() || row.get("trees").isEmpty()) {
                        return row;
                    }
                    return truth == null
                            ? row.with("note", (row.get("note") + " (no exact result within truth-deadline)").strip())
                            : row.with("truth", truth.get("trees"))
                                    .with(
                                            "recall",
                                            row.number("trees").orElseThrow()
                                                    / truth.number("trees").orElseThrow());
                })
                .toList();
    }

    private static List<Row> climb(Cell cell, MeasuredMiner miner, CellData workload, Support support) {
        MiningProtocol protocol = new MiningProtocol(cell);
        List<Row> rows = new ArrayList<>();
        boolean sampling = miner.probabilistic();
        for (int samples : ladder(sampling, protocol)) {
            Set<String> earlier = new HashSet<>();
            for (int run = 1; run <= protocol.runs(); run++) {
                workload.pulse(time(cell));
                List<Graph> graphs = protocol.graphs(workload, run);
                // The last run's garbage should not be collected on this one's time.
                System.gc();
                MeasuredMiner.Run outcome = miner.mine(
                        graphs, protocol.options(support, samples, "run " + run).withTime(time(cell)));
                Row row = outcome.row()
                        .with("graphs", graphs.size())
                        .with("threshold", support.in(graphs.size()))
                        .with("support", support.toString())
                        .with("samples", sampling ? Integer.toString(samples) : "")
                        .with("method", cell.algorithm() + (sampling ? " " + samples : ""))
                        .with("run", run)
                        .with("rerun", Boolean.toString(run > 1));
                if (protocol.runs() > 1
                        && !protocol.redraws()
                        && outcome.patterns().isPresent()) {
                    int known = earlier.size();
                    outcome.patterns().get().forEach(pattern -> earlier.add(pattern.text()));
                    row = row.with("new_patterns", earlier.size() - known);
                }
                rows.add(row);
                if (!row.is(Status.OK)) {
                    return rows;
                }
            }
        }
        return rows;
    }

    private static double seconds(Cell cell, boolean sampling, double perRun) {
        MiningProtocol protocol = new MiningProtocol(cell);
        return Durations.seconds(cell.warmUpTime())
                + perRun
                        * protocol.supports().size()
                        * protocol.runs()
                        * ladder(sampling, protocol).size();
    }

    private static List<Integer> ladder(boolean sampling, MiningProtocol protocol) {
        return sampling ? protocol.samples() : List.of(1);
    }

    private static Duration time(Cell cell) {
        return cell.settings().duration("time", "60s");
    }
}
