package org.hopsbench.bench.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.definition.Definitions;
import org.hopsbench.bench.report.StoredExperiment;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.run.InterleavedRun;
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
    static final List<String> KEYS = List.of("experiment", "measure", "dataset", "case", "algorithm");
    private static final List<String> RESULTS =
            List.of("metric", "old", "new", "ratio", "ci_low", "ci_high", "forks", "verdict", "note");
    private static final double RISK = 0.05;

    /** The threshold is the relative change of a time that is still noise. */
    public static Comparison of(RunFolder old, RunFolder current, double timeThreshold) {
        Survey survey = new Survey(old, current);

        List<Row> rows = Stream.concat(survey.breakages.stream(), judge(survey.changes, timeThreshold))
                .toList();
        return new Comparison(
                old.name(),
                current.name(),
                new Table(Stream.concat(KEYS.stream(), RESULTS.stream()).toList(), rows),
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
                .filter(row -> row.get("verdict").equals(verdict.toString()))
                .toList();
    }

    /**
     * Whether the cell with these labels looks slower by half the threshold or more, although it has no verdict. Too few
     * forks for an interval raise no suspicion.
     */
    public boolean suspects(Definition definition, Row labels, double timeThreshold) {
        Row key = keyed(definition, labels).onlyNamed(KEYS);
        return rows(Verdict.INCONCLUSIVE).stream()
                .filter(row ->
                        row.onlyNamed(KEYS).equals(key) && !row.get("ci_low").isEmpty())
                .anyMatch(row -> Metric.named(row.get("metric"))
                        .filter(Metric::isTime)
                        .filter(metric ->
                                metric.worsening(row.number("ratio").orElse(1)) > Math.log1p(timeThreshold) / 2)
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
        final Map<String, List<String>> warnings = new LinkedHashMap<>();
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
            Mismatch.between(first, second)
                    .forEach(warning -> warnings.computeIfAbsent(warning, text -> new ArrayList<>())
                            .add(first.id()));
            Map<Row, List<Row>> before = cells(first);
            Map<Row, List<Row>> after = cells(second);
            listOnlyIn(old, before.keySet(), after.keySet(), Comparison::label);
            listOnlyIn(current, after.keySet(), before.keySet(), Comparison::label);
            boolean apart = !first.record().interleavedWith().equals(current.name());
            after.forEach((key, rows) -> {
                List<Row> earlier = before.get(key);
                if (earlier != null) {
                    List<List<RowPair>> forks = RowPair.byFork(earlier, rows);
                    ExactChanges.ofStatus(key, earlier, rows).ifPresent(breakages::add);
                    if (Mismatch.sameQuestions(first, earlier.get(0), second, rows.get(0))) {
                        ExactChanges.ofAnswers(key, forks).ifPresent(breakages::add);
                    }
                    Arrays.stream(Metric.values())
                            .forEach(metric ->
                                    Change.of(key, metric, forks, apart).ifPresent(changes::add));
                }
            });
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
        return row.with("experiment", definition.id())
                .with(
                        "case",
                        definition.measures().stream()
                                .filter(measure -> measure.name().equals(row.get("measure")))
                                .flatMap(measure -> measure.sweptColumns().stream())
                                .filter(row::has)
                                .map(column -> column + "=" + row.text(column))
                                .collect(Collectors.joining(" ")));
    }

    private static String label(Row key) {
        return KEYS.stream().map(key::get).filter(field -> !field.isEmpty()).collect(Collectors.joining(", "));
    }
}
