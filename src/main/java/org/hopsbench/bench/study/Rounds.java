package org.hopsbench.bench.study;

import java.time.Duration;
import java.util.List;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.core.Internal;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/** JMH's warm-up and measurement iterations, each of the given length, and the operations in one call. */
@Internal
public record Rounds(int warmUps, int measurements, Duration length, int batch) {
    /** For operations that are too short to be timed alone. */
    public static final int BATCH = 1024;

    /** The half-width of JMH's 99.9% interval over the rounds. */
    public static final Column<Double> ERROR =
            Column.number("iterations_per_minute_error").in(Column.Unit.PER_MINUTE);

    static final List<Column<?>> COLUMNS =
            List.of(Columns.ITERATIONS_PER_MINUTE, ERROR, Columns.NS_PER_ITERATION, Columns.BYTES_PER_ITERATION);

    private static final Key<Integer> WARM_UPS =
            Key.count("warm-up-rounds", "JMH's warm-up iterations.").withDefault(3);
    private static final Key<Integer> MEASUREMENTS =
            Key.count("rounds", "JMH's measurement iterations.").withDefault(5);
    private static final Key<Duration> LENGTH =
            Key.duration("round-time", "The length of each.").withDefault(Duration.ofMillis(400));

    static final List<Key<?>> KEYS = List.of(WARM_UPS, MEASUREMENTS, LENGTH);

    Rounds(Settings settings, int batch) {
        this(settings.get(WARM_UPS), settings.get(MEASUREMENTS), settings.get(LENGTH), batch);
    }

    public Cost cost() {
        double seconds = ((double) warmUps + measurements) * Durations.seconds(length);
        return new Cost(seconds, seconds);
    }
}
