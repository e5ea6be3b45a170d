package org.hopsbench.bench.definition;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/** How the values of a column within one repetition become one number. */
public enum Statistic {
    MEAN,
    /** Of the population, as the papers give it. */
    SD,
    /** Geometric, of positive values. */
    GEOMEAN,
    MEDIAN,
    MIN,
    MAX,
    SUM,
    COUNT;

    /** Not a number for no values, except that they count 0. */
    public double of(double[] values) {
        if (values.length == 0) {
            return this == COUNT ? 0 : Double.NaN;
        }
        DoubleSummaryStatistics summary = Arrays.stream(values).summaryStatistics();
        return switch (this) {
            case MEAN -> summary.getAverage();
            case SD -> deviation(values, summary.getAverage());
            case GEOMEAN ->
                Math.exp(Arrays.stream(values).map(Math::log).average().orElseThrow());
            case MEDIAN -> quantile(values, 0.5);
            case MIN -> summary.getMin();
            case MAX -> summary.getMax();
            case SUM -> summary.getSum();
            case COUNT -> values.length;
        };
    }

    /** By linear interpolation between the sorted values, of which there must be some. */
    public static double quantile(double[] values, double share) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** In units of the largest value, since the squares of large counts overflow. */
    private static double deviation(double[] values, double mean) {
        double unit = Math.scalb(
                1.0, Math.getExponent(Arrays.stream(values).map(Math::abs).max().orElseThrow()));
        return unit
                * Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) / unit)
                        .map(step -> step * step)
                        .average()
                        .orElseThrow());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
