package org.hopsbench.bench.table;

import java.util.List;
import org.hopsbench.count.Count;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.internal.text.Numbers;

/** A {@link Count} as columns, the same on the command line and in measurements. */
public final class CountColumns {
    public static final List<String> NAMES = List.of(
            "estimate", "std_error", "ci_low", "ci_high", "iterations", "successes", "seconds", "status", "note");

    private CountColumns() {}

    public static Row of(Count count) {
        String estimate = count.value()
                .map(value -> count.isExact() ? value.toPlainString() : Numbers.text(value))
                .orElse("");
        return Row.EMPTY
                .with("estimate", estimate)
                .with("std_error", count.standardError())
                .with("ci_low", count.intervalLow())
                .with("ci_high", count.intervalHigh())
                .with("iterations", count.iterations())
                .with("successes", count.successes())
                .with("seconds", Durations.seconds(count.time()))
                .with(Row.of(count.status(), count.note()));
    }
}
