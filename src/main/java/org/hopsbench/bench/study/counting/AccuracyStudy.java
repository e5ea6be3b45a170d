package org.hopsbench.bench.study.counting;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.Provider;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.bench.algorithm.external.ExternalCounter;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.study.graph.GraphSizeStudy;
import org.hopsbench.bench.table.CountColumns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.count.Count;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.Query;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.setting.Settings;

/** Estimates under a budget of time or iterations, a row per pattern and checkpoint, with their errors. */
public final class AccuracyStudy implements Study {

    @Override
    public String name() {
        return "accuracy";
    }

    @Override
    public List<String> keys() {
        return Stream.concat(
                        CountingProtocol.keys(
                                "threads",
                                "time",
                                "time-of",
                                "counts",
                                "iterations",
                                "checkpoints",
                                "spacing",
                                "deadline",
                                "truth",
                                "truth-deadline",
                                "warm-up")
                                .stream(),
                        PatternSelection.KEYS.stream())
                .toList();
    }

    @Override
    public List<String> columns() {
        return Stream.of(
                        List.of(
                                "average_degree",
                                "pattern",
                                "pattern_vertices",
                                "budget",
                                "percent_of_exhaustive",
                                "final"),
                        CountColumns.NAMES,
                        List.of("success_rate", "ns_per_iteration"),
                        Score.COLUMNS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Set<Role> roles() {
        return EnumSet.of(Role.ESTIMATOR, Role.EXTERNAL_COUNTER);
    }

    @Override
    public void check(Cell cell) {
        new CountingProtocol(cell);
        cell.warmUpTime();
        if (!new Checkpoints(cell.settings()).timed() && cell.settings().has("time-of")) {
            throw new Settings.Fault("time-of", "time-of sets a time; remove it, or the iterations");
        }
        if (cell.settings().has("time-of")
                && !PatternSelection.setsTimes(cell)
                && PatternSelection.of(cell).isPresent()) {
            throw new Settings.Fault(
                    "time-of", "time-of another algorithm does not go with a choice by exhaustive; remove one");
        }
        new Checkpoints(cell.settings()).budget();
        deadline(cell);
        prerequisite(cell);
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        CountingProtocol protocol = new CountingProtocol(cell);
        Checkpoints checkpoints = new Checkpoints(cell.settings());
        return Durations.seconds(cell.warmUpTime())
                + protocol.patterns(patterns)
                        * (cell.settings().has("time-of") && !cell.settings().has("time")
                                ? 0.01
                                : checkpoints.expectedSeconds());
    }

    @Override
    public double allowedSeconds(Cell cell, int patterns) {
        CountingProtocol protocol = new CountingProtocol(cell);
        double each = PatternSelection.setsTimes(cell)
                ? Durations.seconds(PatternSelection.deadline(cell))
                : cell.settings().has("time-of")
                        ? Durations.seconds(deadline(cell))
                        : new Checkpoints(cell.settings()).allowedSeconds(deadline(cell));
        return Durations.seconds(cell.warmUpTime()) + protocol.mostPatterns(patterns) * each;
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        CountingProtocol protocol = new CountingProtocol(cell);
        List<Query> queries = protocol.queries(workload);
        if (queries.isEmpty()) {
            return PatternSelection.nothingChosen();
        }
        if (workload.algorithm().role().external()) {
            return (Work.Once) () -> external(cell, workload, queries);
        }
        Estimator estimator = (Estimator) workload.algorithm().counter();
        Map<String, String> times = PatternSelection.chosen(cell)
                .filter(chosen -> PatternSelection.setsTimes(cell))
                .orElse(Map.of());
        List<Settings> budgets = queries.stream()
                .map(query -> Optional.ofNullable(times.get(query.pattern().name()))
                        .map(time -> cell.settings().with("time", time))
                        .orElse(cell.settings()))
                .toList();
        return new Work.Once() {
            @Override
            public void warmUp() {
                workload.pulse(cell.warmUpTime());
                protocol.warmUp(estimator, queries, (query, options) -> protocol.rehearsal(options));
            }

            @Override
            public List<Row> measure() {
                // Rows are made afterwards, so that the JIT does not compile that code on an estimator's time.
                List<List<Count>> traces = new ArrayList<>();
                for (int q = 0; q < queries.size(); q++) {
                    Checkpoints checkpoints = new Checkpoints(budgets.get(q));
                    Duration longest = checkpoints.timed() ? budgets.get(q).duration("time", "1s") : deadline(cell);
                    workload.pulse(longest);
                    traces.add(Counting.trace(
                            estimator,
                            queries.get(q),
                            protocol.options(queries.get(q))
                                    .withBudget(checkpoints.budget())
                                    .withDeadline(longest)));
                }
                Function<Query, Row> labels = labels(protocol, workload);
                List<Row> rows = new ArrayList<>();
                for (int q = 0; q < queries.size(); q++) {
                    Checkpoints checkpoints = new Checkpoints(budgets.get(q));
                    for (int i = 0; i < traces.get(q).size(); i++) {
                        rows.add(labels.apply(queries.get(q))
                                .with(checkpoints.describe(i))
                                .with("percent_of_exhaustive", times.isEmpty() ? Double.NaN : checkpoints.percentage(i))
                                .with(describe(traces.get(q).get(i))));
                    }
                }
                return rows;
            }
        };
    }

    /** One cell of {@code exact} serves all algorithms, budgets and repetitions on the same queries. */
    @Override
    public Optional<Cell> prerequisite(Cell cell) {
        Duration deadline = cell.settings().duration("truth-deadline", "60s");
        Settings settings = cell.settings()
                .only(CountingProtocol.QUERY_KEYS)
                .with("deadline", deadline.toNanos() / 1000 + "us")
                .with("warm-up", "1ms");
        if (!List.of("true", "required").contains(truth(cell)) || !cell.counts().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(PatternSelection.of(cell)
                .filter(PatternSelection::knowsCounts)
                .map(PatternSelection::search)
                .orElse(new Cell(ExactCountStudy.NAME, cell.graph(), cell.patterns(), "exact", settings, 1, 0)));
    }

    @Override
    public Optional<Cell> pacer(Cell cell) {
        return PatternSelection.of(cell)
                .map(PatternSelection::search)
                .or(() -> Optional.ofNullable(cell.settings().values().get("time-of"))
                        .filter(name -> !name.equals(cell.algorithm()))
                        .map(name -> cell.with(name, cell.settings())));
    }

    @Override
    public Cell paced(Cell cell, List<Row> pacer) {
        Optional<PatternSelection> selection = PatternSelection.of(cell);
        if (selection.isPresent()) {
            return selection.get().choose(pacer);
        }
        double seconds = meanSeconds(pacer);
        return seconds > 0
                ? cell.with(cell.algorithm(), cell.settings().with("time", (long) Math.ceil(seconds * 1e6) + "us"))
                : cell;
    }

    @Override
    public List<Row> complete(Cell cell, List<Row> rows, List<Row> prerequisite) {
        Map<String, String> truths = new HashMap<>();
        prerequisite.forEach(row -> truths.put(row.get("pattern"), row.get("count")));
        if (truth(cell).equals("final")) {
            rows.stream()
                    .filter(row -> row.get("final").equals("true"))
                    .forEach(row -> truths.put(row.get("pattern"), row.get("estimate")));
        }
        // Such a row would have no error.
        Predicate<Row> dropped = row -> List.of("required", "final").contains(truth(cell))
                && !row.get("pattern").isEmpty()
                && List.of("", "0").contains(truths.getOrDefault(row.get("pattern"), row.get("truth")));
        return rows.stream()
                .filter(dropped.negate())
                .map(row -> {
                    if (row.get("pattern").isEmpty()) {
                        return row;
                    }
                    String truth = truths.getOrDefault(row.get("pattern"), row.get("truth"));
                    return Score.of(
                            truth.isEmpty() && !prerequisite.isEmpty()
                                    ? row.with(
                                            "note",
                                            (row.get("note") + " (no exact count within truth-deadline)").strip())
                                    : row,
                            truth);
                })
                .toList();
    }

    /** A program decides for itself when to stop. It has one checkpoint, at its mean time if the others' budget is a time. */
    private static List<Row> external(Cell cell, CellData workload, List<Query> queries) {
        Provider provider = workload.algorithm();
        List<Row> answers = new ExternalCounter(provider.program(), Path.of(provider.binary()), workload.sandbox())
                .count(queries, cell.seed(), deadline(cell));
        Function<Query, Row> labels = labels(new CountingProtocol(cell), workload);
        Row common = Row.EMPTY
                .with("final", "true")
                .with("budget", new Checkpoints(cell.settings()).timed() ? meanSeconds(answers) : Double.NaN);
        return IntStream.range(0, queries.size())
                .mapToObj(q -> common.with(labels.apply(queries.get(q))).with(answers.get(q)))
                .toList();
    }

    private static double meanSeconds(List<Row> rows) {
        return rows.stream()
                .filter(row -> !row.get("final").equals("false"))
                .flatMapToDouble(row -> row.number("seconds").stream())
                .average()
                .orElse(Double.NaN);
    }

    private static Function<Query, Row> labels(CountingProtocol protocol, CellData workload) {
        Row degree = GraphSizeStudy.describe(List.of(workload.graph())).only(List.of("average_degree"));
        Map<Pattern, BigInteger> counted = protocol.counted(workload);
        return query -> degree.with(CountingProtocol.describe(query))
                .with("truth", Objects.toString(counted.get(query.pattern()), ""));
    }

    private static Row describe(Count count) {
        double iterations = (double) count.iterations();
        return CountColumns.of(count)
                .with("success_rate", (double) count.successes() / iterations)
                .with("ns_per_iteration", (double) count.time().toNanos() / iterations);
    }

    private static String truth(Cell cell) {
        return cell.settings().choice("truth", "true", "false", "required", "final");
    }

    private static Duration deadline(Cell cell) {
        return cell.settings().duration("deadline", "10min");
    }
}
