package org.hopsbench.bench.compare;

import static org.hopsbench.bench.table.Columns.BYTES_PER_ITERATION;
import static org.hopsbench.bench.table.Columns.ESTIMATE;
import static org.hopsbench.bench.table.Columns.ITERATIONS;
import static org.hopsbench.bench.table.Columns.ITERATIONS_PER_MINUTE;
import static org.hopsbench.bench.table.Columns.RELATIVE_ERROR;
import static org.hopsbench.bench.table.Columns.RELATIVE_ESTIMATE;
import static org.hopsbench.bench.table.Columns.SECONDS;
import static org.hopsbench.bench.table.Columns.STD_ERROR;
import static org.hopsbench.bench.table.Columns.TRUTH;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Unanswered;

/** A positive number that one fork gives, with the change that is worth a word. Its column says which way is better. */
enum Metric {
    /** The share of the questions that got an answer. */
    ANSWERS(Column.number("answered").better(Column.Better.HIGHER), 0.01, 1e-3),
    THROUGHPUT(ITERATIONS_PER_MINUTE, Double.NaN, 0),
    /** For all patterns or mining runs, of an algorithm that has no iterations. */
    TIME(SECONDS, Double.NaN, 1e-6),
    ALLOCATION(BYTES_PER_ITERATION, 0.10, 1),
    ERROR(RELATIVE_ERROR, 0.10, 1e-9),
    /** Of one iteration, over the squared count; the geometric mean over the patterns. */
    VARIANCE(STD_ERROR, 0.10, 1e-6),
    /** It is best at 1. */
    BIAS(RELATIVE_ESTIMATE, 0.005, 1e-9),
    RECALL(Columns.RECALL, 0.01, 1e-9);

    @SuppressWarnings("ImmutableEnumChecker") // A column is immutable.
    private final Column<?> column;

    private final double threshold;
    private final double floor;

    /**
     * Describes a metric.
     *
     * @param threshold not a number for a time, whose threshold is the user's
     * @param floor smaller values count as this one, so that there is a ratio to 0, and none between two traces
     */
    Metric(Column<?> column, double threshold, double floor) {
        this.column = column;
        this.threshold = threshold;
        this.floor = floor;
    }

    static List<Column<?>> columns() {
        return Arrays.stream(values()).<Column<?>>map(metric -> metric.column).toList();
    }

    static Optional<Metric> named(String name) {
        return Arrays.stream(values())
                .filter(metric -> metric.toString().equals(name))
                .findFirst();
    }

    /** The logarithm of a ratio of new to old, signed so that more is worse. For a metric that has a better end. */
    double worsening(double ratio) {
        return better() == Column.Better.HIGHER ? -Math.log(ratio) : Math.log(ratio);
    }

    Column.Better better() {
        return column.better();
    }

    double floored(double value) {
        return Math.max(floor, value);
    }

    boolean isTime() {
        return column.isClocked();
    }

    double threshold(double forTimes) {
        return isTime() ? forTimes : threshold;
    }

    /** That every question was answered is not worth a row. */
    boolean isTelling(List<List<RowPair>> forks) {
        return this != ANSWERS
                || forks.stream()
                        .flatMap(List::stream)
                        .anyMatch(twin -> Unanswered.is(twin.old()) || Unanswered.is(twin.current()));
    }

    /** One side's value in one fork, from the observations that have one on both sides; not a number if none has. */
    double of(List<RowPair> fork, Function<RowPair, Row> side) {
        List<RowPair> usable = fork.stream()
                .filter(twin -> this == ANSWERS || this == THROUGHPUT || twin.isMeasured(column))
                .filter(twin -> Double.isFinite(term(twin.old(), twin)) && Double.isFinite(term(twin.current(), twin)))
                .toList();
        if (usable.isEmpty()) {
            return Double.NaN;
        }
        double sum = usable.stream()
                .mapToDouble(twin -> term(side.apply(twin), twin))
                .sum();
        double mean = sum / usable.size();
        return switch (this) {
            case THROUGHPUT -> 1 / mean;
            case TIME -> sum;
            case VARIANCE -> Math.exp(mean);
            default -> mean;
        };
    }

    /** What one observation adds. */
    private double term(Row row, RowPair twin) {
        return switch (this) {
            case ANSWERS -> Unanswered.is(row) ? 0 : 1;
            case THROUGHPUT ->
                row.has(column) ? 1 / number(row, column) : number(row, SECONDS) / 60 / number(row, ITERATIONS);
            case TIME -> row.has(ITERATIONS) ? Double.NaN : Unanswered.value(row, column);
            case VARIANCE -> {
                // Both sides get one unit, so that a bias is not taken for a change of variance.
                double unit = twin.old().number(TRUTH).orElse(number(twin.old(), ESTIMATE));
                double variance = Math.pow(number(row, column) / unit, 2) * number(row, ITERATIONS);
                yield Math.log(Math.max(floor, variance));
            }
            case ALLOCATION, ERROR, BIAS, RECALL -> Unanswered.value(row, column);
        };
    }

    private static double number(Row row, Column<?> column) {
        return row.number(column).orElse(Double.NaN);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
