package org.hopsbench.bench.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hopsbench.bench.table.Row;

/** A positive number that one fork gives, with the direction that is better and the change that is worth a word. */
enum Metric {
    /** Iterations per minute. */
    THROUGHPUT(Goal.HIGH, Double.NaN, 0),
    /** Seconds for all patterns or mining runs, of an algorithm that has no iterations. */
    TIME(Goal.LOW, Double.NaN, 1e-6),
    /** Bytes per iteration. */
    ALLOCATION(Goal.LOW, 0.10, 1),
    /** The mean relative error. */
    ERROR(Goal.LOW, 0.10, 1e-9),
    /** Of one iteration, over the squared count; the geometric mean over the patterns. */
    VARIANCE(Goal.LOW, 0.10, 1e-6),
    /** The mean of estimate over exact count. */
    BIAS(Goal.ONE, 0.005, 1e-9),
    RECALL(Goal.HIGH, 0.01, 1e-9);

    /** Where a metric should be. */
    enum Goal {
        HIGH,
        LOW,
        ONE
    }

    private final Goal goal;
    private final double threshold;
    private final double floor;

    /**
     * Describes a metric.
     *
     * @param threshold not a number for a time, whose threshold is the user's
     * @param floor smaller values count as this one, so that there is a ratio to 0, and none between two traces
     */
    Metric(Goal goal, double threshold, double floor) {
        this.goal = goal;
        this.threshold = threshold;
        this.floor = floor;
    }

    static Optional<Metric> named(String name) {
        return Arrays.stream(values())
                .filter(metric -> metric.toString().equals(name))
                .findFirst();
    }

    /** The logarithm of a ratio of new to old, signed so that more is worse. For a metric that has a better end. */
    double worsening(double ratio) {
        return goal == Goal.HIGH ? -Math.log(ratio) : Math.log(ratio);
    }

    Goal goal() {
        return goal;
    }

    double floored(double value) {
        return Math.max(floor, value);
    }

    boolean isTime() {
        return Double.isNaN(threshold);
    }

    double threshold(double forTimes) {
        return isTime() ? forTimes : threshold;
    }

    /** One side's value in one fork, from the observations that have one on both sides; not a number if none has. */
    double of(List<RowPair> fork, Function<RowPair, Row> side) {
        List<RowPair> usable = fork.stream()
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
            case THROUGHPUT ->
                row.get("iterations_per_minute").isEmpty()
                        ? number(row, "seconds") / 60 / number(row, "iterations")
                        : 1 / number(row, "iterations_per_minute");
            case TIME -> row.get("iterations").isEmpty() ? number(row, "seconds") : Double.NaN;
            case ALLOCATION -> number(row, "bytes_per_iteration");
            case ERROR -> number(row, "relative_error");
            case VARIANCE -> {
                // Both sides get one unit, so that a bias is not taken for a change of variance.
                double unit = twin.old().number("truth").orElse(number(twin.old(), "estimate"));
                double variance = Math.pow(number(row, "std_error") / unit, 2) * number(row, "iterations");
                yield Math.log(Math.max(floor, variance));
            }
            case BIAS -> number(row, "relative_estimate");
            case RECALL -> number(row, "recall");
        };
    }

    private static double number(Row row, String column) {
        return row.number(column).orElse(Double.NaN);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
