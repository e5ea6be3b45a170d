package org.hopsbench.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.Miners;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.UnsupportedGraphException;
import org.hopsbench.result.Row;
import org.hopsbench.support.Durations;
import org.hopsbench.support.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Whole mining runs under a time budget: a row per support, number of samples and run, with its time and its recall. The
 * list of samples is followed until a run is cut short.
 */
final class MiningStudy implements Study {
    /** Programs of other authors that the papers compare with. Their cells have no data. */
    private static final List<String> EXTERNAL = List.of("gaston", "gaston-re");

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
    public Input input() {
        return Input.DATABASE;
    }

    @Override
    public List<String> algorithms() {
        return Stream.concat(Miners.all().stream().map(Miner::name), EXTERNAL.stream())
                .toList();
    }

    @Override
    public void check(Cell cell) {
        new MiningProtocol(cell).redraws();
        time(cell);
        warmUp(cell);
        prerequisite(cell);
    }

    @Override
    public Optional<String> absence(Cell cell) {
        return EXTERNAL.contains(cell.algorithm())
                ? Optional.of("Gaston is an external program, which hops-bench does not run")
                : Optional.empty();
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        MiningProtocol protocol = new MiningProtocol(cell);
        return Durations.seconds(warmUp(cell))
                + Math.min(GUESSED_SECONDS_PER_RUN, Durations.seconds(time(cell)))
                        * protocol.supports().size()
                        * protocol.runs()
                        * ladder(cell, protocol).size();
    }

    @Override
    public Work work(Cell cell, Workload workload) {
        MiningProtocol protocol = new MiningProtocol(cell);
        return new Work.Once() {
            @Override
            public void warmUp() {
                Duration length = MiningStudy.warmUp(cell);
                workload.pulse().accept(length);
                List<Graph> graphs = protocol.graphs(workload, 0);
                List<Integer> ladder = ladder(cell, protocol);
                long end = System.nanoTime() + length.toNanos();
                for (int turn = 0; end - System.nanoTime() > 0; turn++) {
                    MiningOptions options = protocol.options(
                            protocol.supports().get(0), ladder.get(turn % ladder.size()), "warm-up " + turn);
                    mine(cell, graphs, options.withTime(Duration.ofNanos(end - System.nanoTime())), null);
                }
            }

            @Override
            public List<Row> measure() {
                return protocol.supports().stream()
                        .flatMap(support -> climb(cell, protocol, workload, support).stream())
                        .toList();
            }
        };
    }

    /** One cell of {@code exact} serves all miners. Where graphs are drawn, it must draw the same. */
    @Override
    public Optional<Cell> prerequisite(Cell cell) {
        MiningProtocol protocol = new MiningProtocol(cell);
        Settings settings = cell.settings()
                .only(MiningProtocol.TASK_KEYS)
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
                        ? new Cell(name(), cell.graph(), "", "exact", settings, cell.repetition(), cell.seed())
                        : new Cell(name(), cell.graph(), "", "exact", settings, 1, 0));
    }

    /** Miners are sound, so the recall is a ratio of counts. */
    @Override
    public List<Row> complete(Cell cell, List<Row> rows, List<Row> prerequisite) {
        List<String> join = new MiningProtocol(cell).redraws() ? List.of("support", "run") : List.of("support");
        Map<Row, Row> truths = new HashMap<>();
        prerequisite.stream().filter(row -> row.is(Status.OK)).forEach(row -> truths.put(row.only(join), row));
        return rows.stream()
                .map(row -> {
                    Row truth = truths.get(row.only(join));
                    if (prerequisite.isEmpty() || row.isPlaceholder()) {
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

    private static List<Row> climb(Cell cell, MiningProtocol protocol, Workload workload, Support support) {
        List<Row> rows = new ArrayList<>();
        boolean sampling = Miners.named(cell.algorithm()).probabilistic();
        for (int samples : ladder(cell, protocol)) {
            Set<String> earlier = protocol.runs() > 1 && !protocol.redraws() ? new HashSet<>() : null;
            for (int run = 1; run <= protocol.runs(); run++) {
                workload.pulse().accept(time(cell));
                List<Graph> graphs = protocol.graphs(workload, run);
                // The last run's garbage should not be collected on this one's time.
                System.gc();
                Row row = mine(
                                cell,
                                graphs,
                                protocol.options(support, samples, "run " + run).withTime(time(cell)),
                                earlier)
                        .with("support", support.toString())
                        .with("samples", sampling ? Integer.toString(samples) : "")
                        .with("method", cell.algorithm() + (sampling ? " " + samples : ""))
                        .with("run", run)
                        .with("rerun", Boolean.toString(run > 1));
                rows.add(row);
                if (!row.is(Status.OK)) {
                    return rows;
                }
            }
        }
        return rows;
    }

    /** Adds the patterns to those of the earlier runs, if they are kept. */
    private static Row mine(Cell cell, List<Graph> graphs, MiningOptions options, @Nullable Set<String> earlier) {
        Miner miner = Miners.named(cell.algorithm());
        long start = System.nanoTime();
        MiningResult result;
        try {
            result = miner.mine(graphs, options);
        } catch (UnsupportedGraphException e) {
            return MiningProtocol.refusal(e);
        }
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        List<FrequentPattern> patterns = result.patterns();
        Row row = (result.ending() == MiningResult.Ending.FINISHED
                        ? Row.of(Status.OK, "")
                        : Row.of(Status.TIMEOUT, "a mining run was cut short by its time budget"))
                .with("graphs", graphs.size())
                .with("threshold", options.support().in(graphs.size()))
                .with("seconds", seconds)
                .with("patterns", patterns.size())
                .with(
                        "trees",
                        patterns.stream()
                                .filter(pattern -> pattern.edgeCount() < pattern.vertexCount())
                                .count())
                .with(
                        "support_sum",
                        patterns.stream().mapToLong(FrequentPattern::support).sum());
        if (earlier == null) {
            return row;
        }
        int known = earlier.size();
        patterns.forEach(pattern -> earlier.add(pattern.text()));
        return row.with("new_patterns", earlier.size() - known);
    }

    private static List<Integer> ladder(Cell cell, MiningProtocol protocol) {
        return Miners.named(cell.algorithm()).probabilistic() ? protocol.samples() : List.of(1);
    }

    private static Duration time(Cell cell) {
        return cell.settings().duration("time", "60s");
    }

    private static Duration warmUp(Cell cell) {
        return cell.settings().duration("warm-up", "1s");
    }
}
