package org.hopsbench.bench.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.definition.Definitions;
import org.hopsbench.bench.report.StoredExperiment;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.run.InterleavedRun;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.Status;

/**
 * Two runs side by side, a row per cell and metric.
 *
 * <p>The intervals hold together with a probability of 95%, by Bonferroni's correction. An interleaved time may be judged up to {@link InterleavedRun#BATCHES} times
 * as forks are added, so its share of the risk is split further.
 *
 * @param oneSided the experiments and cells that only one run has
 */
public record Comparison(String old, String current, Table table, List<String> warnings, List<String> oneSided) {
    static final Column<String> CASE = Column.text("case");
    static final Column<String> METRIC = Column.text("metric");
    static final Column<Double> OLD = Column.number("old");
    static final Column<Double> NEW = Column.number("new");
    static final Column<Double> RATIO = Column.number("ratio");
    static final Column<Double> LOW = Column.number(Columns.CI_LOW.name());
    static final Column<Double> HIGH = Column.number(Columns.CI_HIGH.name());
    static final Column<Long> FORKS = Column.count("forks");
    static final Column<Verdict> VERDICT = Column.choice("verdict", Verdict.class);
    static final List<Column<?>> KEYS =
            List.of(Columns.EXPERIMENT, Columns.MEASURE, Columns.DATASET, CASE, Columns.ALGORITHM);

    private static final List<Column<?>> RESULTS =
            List.of(METRIC, OLD, NEW, RATIO, LOW, HIGH, FORKS, VERDICT, Columns.NOTE);
    private static final String UNTIMED =
            "the times of cells that ran without a warm-up and beside others are not judged; set timed = true in their measure, or use --against";
    private static final double RISK = 0.05;

    /** The threshold is the relative change of a time that is still noise. */
    public static Comparison of(RunFolder old, RunFolder current, double timeThreshold) {
        Survey survey = new Survey(old, current);

        List<Row> rows = Stream.concat(survey.breakages.stream(), judge(survey.changes, timeThreshold))
                .toList();
        return new Comparison(
                old.name(),
                current.name(),
                Table.of(Stream.concat(KEYS.stream(), RESULTS.stream()).toList(), rows),
                survey.warnings.entrySet().stream()
                        .map(warning -> warning.getKey() + " (" + String.join(", ", warning.getValue()) + ")")
                        .toList(),
                survey.oneSided);
    }

    static Stream<Row> judge(List<Change> changes, double timeThreshold) {
        double risk = RISK
                / (double) Math.max(1, changes.stream().filter(Change::isAtRisk).count());
        return changes.stream().map(change -> change.judge(risk, timeThreshold));
    }

    public List<Row> rows(Verdict verdict) {
        return table.rows().stream()
                .filter(row -> row.get(VERDICT).equals(Optional.of(verdict)))
                .toList();
    }

    /**
     * Whether the cell with these labels looks slower by half the threshold or more, although it has no verdict. Too few
     * forks for an interval raise no suspicion.
     */
    public boolean suspects(Definition definition, Row labels, double timeThreshold) {
        Row key = keyed(definition, labels).only(KEYS);
        return rows(Verdict.INCONCLUSIVE).stream()
                .filter(row -> row.only(KEYS).equals(key) && row.has(LOW))
                .anyMatch(row -> Metric.named(row.text(METRIC))
                        .filter(Metric::isTime)
                        .filter(metric -> metric.worsening(row.number(RATIO).orElse(1)) > Math.log1p(timeThreshold) / 2)
                        .isPresent());
    }

    /** Such as "1 worse, 0 better, 12 same, 3 inconclusive". */
    public String tally() {
        return Arrays.stream(Verdict.values())
                .map(verdict -> rows(verdict).size() + " " + verdict)
                .collect(Collectors.joining(", "));
    }

    /** Matches the cells of two runs. */
    private static final class Survey {
        final List<Change> changes = new ArrayList<>();
        final List<Row> breakages = new ArrayList<>();
        final Map<String, Set<String>> warnings = new LinkedHashMap<>();
        final List<String> oneSided = new ArrayList<>();
        private final RunFolder old;
        private final RunFolder current;

        Survey(RunFolder old, RunFolder current) {
            this.old = old;
            this.current = current;
            List<String> before = old.requireExperiments();
            List<String> after = current.requireExperiments();
            listOnlyIn(old, before, after, id -> id);
            listOnlyIn(current, after, before, id -> id);
            after.stream()
                    .filter(before::contains)
                    .sorted(Definitions.idOrder())
                    .forEach(id -> add(StoredExperiment.read(old, id), StoredExperiment.read(current, id)));
        }

        private void add(StoredExperiment first, StoredExperiment second) {
            Mismatch.between(first, second).forEach(warning -> warn(warning, first.id()));
            Map<Row, List<Row>> before = cells(first);
            Map<Row, List<Row>> after = cells(second);
            listOnlyIn(old, before.keySet(), after.keySet(), Comparison::label);
            listOnlyIn(current, after.keySet(), before.keySet(), Comparison::label);
            boolean apart = !first.record().interleavedWith().equals(current.name());
            after.forEach((key, rows) -> {
                List<Row> earlier = before.get(key);
                if (earlier != null) {
                    List<List<RowPair>> forks = RowPair.byFork(earlier, rows);
                    ExactChanges.ofStatus(key, earlier, rows, forks).ifPresent(breakages::add);
                    if (Mismatch.sameQuestions(first, earlier.get(0), second, rows.get(0))) {
                        ExactChanges.ofAnswers(key, forks).ifPresent(breakages::add);
                    }
                    boolean timed = Stream.concat(earlier.stream(), rows.stream())
                            .allMatch(row -> row.get(Columns.TIMED).orElse(true));
                    for (Metric metric : Metric.values()) {
                        Change.of(key, metric, forks, apart)
                                .ifPresent(
                                        timed || !metric.isTime() ? changes::add : change -> warn(UNTIMED, first.id()));
                    }
                }
            });
        }

        private void warn(String warning, String id) {
            warnings.computeIfAbsent(warning, text -> new LinkedHashSet<>()).add(id);
        }

        private <T> void listOnlyIn(RunFolder run, Collection<T> own, Collection<T> others, Function<T, String> name) {
            own.stream()
                    .filter(item -> !others.contains(item))
                    .forEach(item -> oneSided.add("only in " + run.name() + ": " + name.apply(item)));
        }

        /** The rows by what they measure. A cell without data is as good as absent. */
        private static Map<Row, List<Row>> cells(StoredExperiment stored) {
            return StoredExperiment.grouped(
                    stored.rows().stream()
                            .filter(row -> !row.is(Status.NO_DATA))
                            .map(row -> keyed(stored.definition(), row))
                            .toList(),
                    KEYS);
        }
    }

    private static Row keyed(Definition definition, Row row) {
        return row.with(Columns.EXPERIMENT, definition.id())
                .with(
                        CASE,
                        definition.measures().stream()
                                .filter(measure -> measure.name().equals(row.text(Columns.MEASURE)))
                                .flatMap(measure -> measure.sweptColumns().stream())
                                .filter(row::has)
                                .map(column -> column + "=" + row.text(column))
                                .collect(Collectors.joining(" ")));
    }

    private static String label(Row key) {
        return KEYS.stream().filter(key::has).map(key::text).collect(Collectors.joining(", "));
    }
}
