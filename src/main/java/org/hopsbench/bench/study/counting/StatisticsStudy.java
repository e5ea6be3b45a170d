package org.hopsbench.bench.study.counting;

import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.CountColumns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Rng;
import org.hopsbench.core.Status;
import org.hopsbench.count.Count;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.count.Query;
import org.hopsbench.count.exact.Exact;
import org.hopsbench.count.statistics.ConditionalTable;
import org.hopsbench.count.statistics.Targets;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.text.Durations;

/** How far estimated conditional tables are from the true ones, a row per pattern and run. */
public final class StatisticsStudy implements Study {
    private static final Duration LONGEST_STEP = Duration.ofHours(1);

    @Override
    public String name() {
        return "statistics";
    }

    @Override
    public List<String> keys() {
        return Stream.concat(
                        CountingProtocol.keys("threads", "time", "iterations", "runs", "child", "warm-up").stream(),
                        PatternSelection.KEYS.stream())
                .toList();
    }

    @Override
    public List<String> columns() {
        return List.of(
                "pattern",
                "pattern_vertices",
                "run",
                "estimate",
                "iterations",
                "successes",
                "seconds",
                "truth",
                "relative_error",
                "kld");
    }

    @Override
    public Set<Role> roles() {
        return EnumSet.of(Role.ESTIMATOR);
    }

    @Override
    public void check(Cell cell) {
        new CountingProtocol(cell);
        cell.warmUpTime();
        new Checkpoints(cell.settings()).budget();
        cell.settings().count("runs", 1);
        PatternSelection.of(cell);
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        CountingProtocol protocol = new CountingProtocol(cell);
        return Durations.seconds(cell.warmUpTime())
                + protocol.patterns(patterns)
                        * cell.settings().count("runs", 1)
                        * new Checkpoints(cell.settings()).expectedSeconds();
    }

    @Override
    public double allowedSeconds(Cell cell, int patterns) {
        CountingProtocol protocol = new CountingProtocol(cell);
        // Each pattern is also counted exactly, which the selection's search has done within its deadline.
        return Durations.seconds(cell.warmUpTime())
                + protocol.mostPatterns(patterns)
                        * (Durations.seconds(PatternSelection.deadline(cell))
                                + cell.settings().count("runs", 1)
                                        * new Checkpoints(cell.settings()).allowedSeconds(LONGEST_STEP));
    }

    @Override
    public Optional<Cell> pacer(Cell cell) {
        return PatternSelection.of(cell).map(PatternSelection::search);
    }

    @Override
    public Cell paced(Cell cell, List<Row> pacer) {
        return PatternSelection.of(cell).orElseThrow().choose(pacer);
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        if (cell.settings().choice("values", "obey", "ignore").equals("ignore")) {
            return new Work.Known(
                    Row.of(Status.UNSUPPORTED, "values are ignored here, so there are no tables to estimate"));
        }
        CountingProtocol protocol = new CountingProtocol(cell);
        List<Query> queries = protocol.queries(workload).stream()
                .filter(query -> query.pattern().targets().length > 0)
                .toList();
        if (queries.isEmpty()) {
            return new Work.Known(Row.of(Status.UNSUPPORTED, "none of the chosen patterns has a target"));
        }
        CountingAlgorithm algorithm = workload.algorithm().counter();
        Map<Query, Targets> targets =
                queries.stream().collect(Collectors.toMap(query -> query, query -> targets(cell, query)));
        BiFunction<Query, CountOptions, CountOptions> observed = (query, options) -> algorithm.reportsEmbeddings()
                ? options.withObservation(Objects.requireNonNull(targets.get(query)))
                : options;
        return new Work.Once() {
            @Override
            public void warmUp() {
                workload.pulse(cell.warmUpTime());
                protocol.warmUp(
                        algorithm, queries, (query, options) -> observed.apply(query, protocol.rehearsal(options)));
            }

            @Override
            public List<Row> measure() {
                List<Row> rows = new ArrayList<>();
                for (Query query : queries) {
                    workload.pulse(LONGEST_STEP);
                    rows.addAll(runs(cell, algorithm, query, Objects.requireNonNull(targets.get(query)), observed));
                }
                return rows;
            }
        };
    }

    private List<Row> runs(
            Cell cell,
            CountingAlgorithm algorithm,
            Query query,
            Targets targets,
            BiFunction<Query, CountOptions, CountOptions> observed) {
        CountOptions options =
                new CountingProtocol(cell).options(query).withBudget(new Checkpoints(cell.settings()).budget());
        List<Count> estimates = IntStream.rangeClosed(1, cell.settings().count("runs", 1))
                .mapToObj(run ->
                        options.withSeed(Rng.derive(cell.seed(), query.pattern().name() + "\n" + run)))
                .map(own -> Counting.count(algorithm, query, observed.apply(query, own)))
                .toList();
        Count truth = Counting.count(new Exact(), query, CountOptions.DEFAULT.withObservation(targets));
        ConditionalTable table = ConditionalTable.of(targets, child(cell, query.pattern()), truth);
        List<Row> rows = new ArrayList<>();
        for (Count estimate : estimates) {
            Row row = Score.of(
                    CountColumns.of(estimate),
                    truth.value().map(BigDecimal::toPlainString).orElse(""));
            boolean tabled = algorithm.reportsEmbeddings() && estimate.status() != Status.UNSUPPORTED;
            rows.add(row.with(CountingProtocol.describe(query))
                    .with("run", rows.size() + 1)
                    .with("kld", tabled ? table.divergence(estimate) : Double.NaN));
        }
        return rows;
    }

    private static Targets targets(Cell cell, Query query) {
        try {
            return new Targets(query, query.pattern().targets());
        } catch (IllegalArgumentException e) {
            throw new InputException(cell.patterns() + ": " + query.pattern().name() + ": " + e.getMessage());
        }
    }

    private static int child(Cell cell, Pattern pattern) {
        String id = cell.settings().values().get("child");
        int position = id == null
                ? pattern.targets().length - 1
                : IntList.of(pattern.targets()).indexOf(pattern.vertex(id));
        if (position < 0) {
            throw new InputException(
                    cell.patterns() + ": " + pattern.name() + " has no target " + id + "; correct the setting child");
        }
        return position;
    }
}
