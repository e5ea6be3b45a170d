package org.hopsbench.bench.study.counting;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.count.Budget;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.setting.Settings;

/** A budget as a definition gives it: its end, and how many checkpoints lead up to it, evenly or by doubling. */
final class Checkpoints {
    /** In seconds or iterations. */
    static final Column<Double> BUDGET = Column.number("budget");

    private static final double GUESSED_SECONDS_PER_ITERATION = 1e-7;

    private final boolean timed;
    private final boolean doubling;
    private final long[] marks;

    Checkpoints(Settings settings) {
        timed = !settings.has(CountKeys.ITERATIONS);
        if (!timed && settings.has(CountKeys.TIME)) {
            throw CountKeys.ITERATIONS.fault("iterations and a time are two budgets; give one");
        }
        long end = timed ? settings.get(CountKeys.TIME).toNanos() : settings.get(CountKeys.ITERATIONS);
        int count = settings.get(CountKeys.CHECKPOINTS);
        doubling = settings.get(CountKeys.SPACING).equals("doubling");
        marks = IntStream.rangeClosed(1, count)
                .mapToLong(i -> doubling ? end >> Math.min(63, count - i) : end / count * i + end % count * i / count)
                .toArray();
        if (marks[0] == 0) {
            throw CountKeys.CHECKPOINTS.fault("the budget is too small for " + count + " checkpoints; ask for fewer");
        }
    }

    boolean timed() {
        return timed;
    }

    private double end() {
        return value(marks.length - 1);
    }

    /** A guess. */
    double expectedSeconds() {
        return end() * (timed ? 1 : GUESSED_SECONDS_PER_ITERATION);
    }

    /** Iterations may be far slower than guessed and follow a long preparation, but they end at the deadline. */
    double allowedSeconds(Duration deadline) {
        return timed ? end() : Math.min(Durations.seconds(deadline), 10 + 1000 * expectedSeconds());
    }

    /** A checkpoint as a percentage of the whole budget. */
    double percentage(int index) {
        return doubling ? Math.scalb(100.0, index + 1 - marks.length) : 100.0 * (index + 1) / marks.length;
    }

    Budget budget() {
        return timed
                ? Budget.time(Arrays.stream(marks).mapToObj(Duration::ofNanos).toArray(Duration[]::new))
                : Budget.iterations(marks);
    }

    Row describe(int index) {
        return Row.EMPTY.with(BUDGET, value(index)).with(Columns.FINAL, index == marks.length - 1);
    }

    private double value(int index) {
        return (double) marks[index] / (timed ? 1e9 : 1);
    }
}
