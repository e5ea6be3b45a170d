package org.hopsbench.bench.study;

import java.time.Duration;
import java.util.List;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.setting.Settings;

/** A measurement that is ready to run in a fork. */
public sealed interface Work {
    /** Runs once, after one warm-up, and makes its own rows. */
    non-sealed interface Once extends Work {
        /** Does nothing where no code of this JVM is timed. */
        default void warmUp() {}

        List<Row> measure();
    }

    /** An operation that JMH repeats and times. */
    non-sealed interface Repeated extends Work {
        /** For operations that are too short to be timed alone. */
        int BATCH = 1024;

        /** Does {@link Rounds#batch} operations, and returns something that depends on them. */
        long batch();
    }

    /** There is nothing to time: the row is known already, or says why the cell cannot be measured. */
    record Known(Row row) implements Work {}

    /** JMH's warm-up and measurement iterations, each of the given length, and the operations in one call. */
    record Rounds(int warmUps, int measurements, Duration length, int batch) {
        public static final List<String> COLUMNS = List.of(
                "iterations_per_minute", "iterations_per_minute_error", "ns_per_iteration", "bytes_per_iteration");

        public static Rounds of(Settings settings, int batch) {
            return new Rounds(
                    settings.count("warm-up-rounds", 3),
                    settings.count("rounds", 5),
                    settings.duration("round-time", "400ms"),
                    batch);
        }

        public double seconds() {
            return ((double) warmUps + measurements) * Durations.seconds(length);
        }
    }
}
