package org.hopsbench.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.definition.Definitions;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verdicts on simulated forks, whose true ratio is known. */
class ChangeTest {
    private static final int TRIALS = 400;

    private static List<List<RowPair>> forks(int count, Supplier<Row> old, Supplier<Row> current) {
        return IntStream.range(0, count)
                .mapToObj(i -> List.of(new RowPair(old.get(), current.get())))
                .toList();
    }

    private static Supplier<Row> noisy(String column, double value, double noise, Rng rng) {
        return () -> Row.EMPTY.with(Column.number(column), value * Math.exp(noise * rng.nextGaussian()));
    }

    private static Row judge(Metric metric, List<List<RowPair>> forks, boolean apart) {
        return Change.of(Row.EMPTY, metric, forks, apart).orElseThrow().judge(0.05, 0.10);
    }

    @Test
    void theIntervalIsStudentsOnTheLogarithmsOfTheRatios() {
        List<List<RowPair>> forks = Stream.of(1, 2, 3)
                .map(i -> List.of(new RowPair(
                        Row.EMPTY.with(Columns.SECONDS, 5.0 * i),
                        Row.EMPTY.with(Columns.SECONDS, 5.0 * i * Math.exp(i)))))
                .toList();
        Row row = judge(Metric.TIME, forks, true);
        // The logarithms are 1, 2 and 3, and the quantile for two degrees of freedom is 4.3027.
        assertThat(Math.log(row.number(Comparison.RATIO).orElseThrow())).isCloseTo(2, within(1e-9));
        assertThat(Math.log(row.number(Comparison.HIGH).orElseThrow()))
                .isCloseTo(2 + 4.3027 / Math.sqrt(3), within(1e-4));
        // An interleaved time gets a third of the risk, where the quantile is 7.6488.
        assertThat(Math.log(
                        judge(Metric.TIME, forks, false).number(Comparison.HIGH).orElseThrow()))
                .isCloseTo(2 + 7.6488 / Math.sqrt(3), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "THROUGHPUT, iterations_per_minute, 100, 80, worse",
        "THROUGHPUT, iterations_per_minute, 100, 125, better",
        "THROUGHPUT, iterations_per_minute, 100, 97, same",
        "TIME, seconds, 1, 1.25, worse",
        "ALLOCATION, bytes_per_iteration, 0.001, 16, worse",
        "ALLOCATION, bytes_per_iteration, 0.001, 0.009, same",
        "ERROR, relative_error, 0.1, 0.05, better",
        "ERROR, relative_error, 0, 0, same",
        "RECALL, recall, 0.9, 0.8, worse",
        "RECALL, recall, 0.5, 0, worse",
        "BIAS, relative_estimate, 1, 1.05, worse",
        "BIAS, relative_estimate, 1, 0.95, worse",
        "BIAS, relative_estimate, 0.9, 1, better"
    })
    void eachMetricKnowsWhichWayIsBetter(Metric metric, String column, double old, double current, String verdict) {
        Rng rng = new Rng(1);
        assertThat(judge(metric, forks(6, noisy(column, old, 0.01, rng), noisy(column, current, 0.01, rng)), false)
                        .text(Comparison.VERDICT))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "throughput, 0.9, 0.7, inconclusive, true",
        "time, 1.06, 0.7, inconclusive, true",
        "throughput, 0.97, 0.7, inconclusive, false",
        "throughput, 1.2, 0.7, inconclusive, false",
        "throughput, 0.8, 0.7, worse, false",
        "throughput, 0.5, '', inconclusive, false",
        "error, 1.5, 0.7, inconclusive, false"
    })
    void onlyATimeThatLooksWorseAndLacksAVerdictIsSuspect(
            String metric, String ratio, String low, String verdict, boolean suspect) {
        Definition definition = Definitions.bundled().get(0);
        Row labels = Row.EMPTY.with(Columns.ALGORITHM, "hops");
        Row row = labels.with(Columns.EXPERIMENT, definition.id())
                .with(Comparison.METRIC, metric)
                .withText(Comparison.RATIO, ratio)
                .withText(Comparison.LOW, low)
                .withText(Comparison.VERDICT, verdict);
        Comparison comparison = new Comparison("a", "b", Table.of(List.of(row)), List.of(), List.of());
        assertThat(comparison.suspects(definition, labels, 0.10)).isEqualTo(suspect);
        assertThat(comparison.suspects(definition, labels.with(Columns.ALGORITHM, "ad"), 0.10))
                .isFalse();
    }

    @Test
    void twoForksDecideNothing() {
        Row row = judge(
                Metric.TIME,
                forks(2, () -> Row.EMPTY.with(Columns.SECONDS, 1.0), () -> Row.EMPTY.with(Columns.SECONDS, 9.0)),
                false);
        assertThat(row.text(Comparison.VERDICT)).isEqualTo("inconclusive");
        assertThat(row.text(Comparison.LOW)).isEmpty();
    }

    @Test
    void varianceIsPerIterationAndSoIndependentOfTheBudget() {
        Row old = Row.EMPTY
                .withText(Columns.ESTIMATE, "100")
                .withText(Columns.STD_ERROR, "4")
                .with(Columns.ITERATIONS, 1000);
        Row faster = old.withText(Columns.STD_ERROR, "2").with(Columns.ITERATIONS, 4000);
        assertThat(judge(Metric.VARIANCE, forks(3, () -> old, () -> faster), false)
                        .text(Comparison.VERDICT))
                .isEqualTo("same");
        Row row = judge(Metric.VARIANCE, forks(3, () -> old, () -> old.with(Columns.ITERATIONS, 2000)), false);
        assertThat(row.number(Comparison.RATIO).orElseThrow()).isCloseTo(2, within(1e-9));
        assertThat(row.text(Comparison.VERDICT)).isEqualTo("worse");
    }

    @Test
    void driftBetweenSeparateRunsIsNoRegression() {
        Rng rng = new Rng(1);
        List<List<RowPair>> forks = forks(20, noisy("seconds", 1, 0.08, rng), noisy("seconds", 1.14, 0.08, rng));
        assertThat(judge(Metric.TIME, forks, false).text(Comparison.VERDICT)).isEqualTo("worse");
        assertThat(judge(Metric.TIME, forks, true).text(Comparison.VERDICT)).isEqualTo("inconclusive");
    }

    @Test
    void manyNoisyRowsTogetherRarelyRaiseAnAlarm() {
        Rng rng = new Rng(1);
        long alarms = IntStream.range(0, TRIALS)
                .filter(trial -> Comparison.judge(
                                IntStream.range(0, 30)
                                        .mapToObj(row ->
                                                forks(5, noisy("seconds", 1, 0.3, rng), noisy("seconds", 1, 0.3, rng)))
                                        .map(forks -> Change.of(Row.EMPTY, Metric.TIME, forks, false)
                                                .orElseThrow())
                                        .toList(),
                                0.10)
                        .anyMatch(row -> row.text(Comparison.VERDICT).equals("worse")))
                .count();
        // Without the correction, half of the trials would.
        assertThat(alarms).isLessThanOrEqualTo(TRIALS / 20);
    }
}
