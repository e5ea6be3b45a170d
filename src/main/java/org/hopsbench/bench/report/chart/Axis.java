package org.hopsbench.bench.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis with its ticks. XChart would label them in outlines, and cannot be told where they go. */
record Axis(String title, double min, double max, boolean log, List<Tick> ticks) {
    /** The share of the plot that lies between the two ends. */
    static final double CONTENT = 0.92;

    /** A place with a label, a line of the grid, or both. */
    record Tick(double value, String label, boolean ruled) {}

    /** Categories, at 0, 1, 2 and so on. */
    static Axis of(String title, List<String> names) {
        List<Tick> ticks = IntStream.range(0, names.size())
                .mapToObj(i -> new Tick(i, names.get(i), false))
                .toList();
        return new Axis(title, -0.5, names.size() - 0.5, false, ticks);
    }

    /** Numbers, with labels at round values that divide it into no more than so many parts. */
    static Axis of(String title, double min, double max, boolean log, double parts) {
        if (log) {
            return logarithmic(title, min, max, parts);
        }
        if (max - min <= 1e-9 * Math.abs(max)) {
            double reach = max == 0 ? 1 : Math.abs(max) / 2;
            return of(title, min - reach, max + reach, false, parts);
        }
        double least = (max - min) / parts;
        double unit = powerBelow(least);
        double step = unit * (least <= unit ? 1 : least <= 2 * unit ? 2 : least <= 5 * unit ? 5 : 10);
        List<Tick> ticks = DoubleStream.iterate(Math.ceil(min / step - 1e-9), i -> i <= max / step + 1e-9, i -> i + 1)
                .mapToObj(i -> new Tick(i * step, label(i * step), true))
                .toList();
        return new Axis(title, min, max, false, ticks);
    }

    static double powerBelow(double value) {
        return Math.max(Double.MIN_VALUE, Math.pow(10, Math.floor(Math.log10(value))));
    }

    /** With more digits than a table has, or the ticks of a narrow axis would read alike. */
    static String label(double value) {
        double size = Math.abs(value);
        return size >= 1e6 || (size != 0 && size < 1e-4)
                ? String.format(Locale.ROOT, "%.5e", value).replaceFirst("\\.?0*e\\+?(-?)0?", "e$1")
                : String.format(Locale.ROOT, "%,.8f", value + 0.0).replaceFirst("\\.?0+$", "");
    }

    /** From 0 at one edge of the plot to 1 at the other. */
    double share(double value) {
        double along =
                log ? (Math.log(value) - Math.log(min)) / (Math.log(max) - Math.log(min)) : (value - min) / (max - min);
        return 0.5 + CONTENT * (along - 0.5);
    }

    List<Tick> labelled() {
        return ticks.stream().filter(tick -> !tick.label().isEmpty()).toList();
    }

    /** Only powers of ten get a label, so an axis that lies between two grows to reach both. */
    private static Axis logarithmic(String title, double min, double max, double parts) {
        boolean narrow = max < 10 * powerBelow(min) || min == max;
        double from = narrow ? powerBelow(min) : min;
        double to = narrow ? 10 * from : max;
        int stride = (int) Math.max(1, Math.ceil((Math.log10(to) - Math.log10(from)) / parts));
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(from)); power <= Math.log10(to); power++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1) && power % stride == 0; digit++) {
                double value = digit * Math.pow(10, power);
                ticks.add(new Tick(value, digit == 1 ? label(value) : "", true));
            }
        }
        ticks.removeIf(tick -> tick.value() < 0.999 * from || 0.999 * tick.value() > to);
        return new Axis(title, from, to, true, ticks);
    }
}
