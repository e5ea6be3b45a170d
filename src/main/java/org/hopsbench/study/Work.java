package org.hopsbench.study;

import java.time.Duration;
import java.util.List;
import org.hopsbench.result.Row;

/** A measurement that is ready to run in a fork. */
public sealed interface Work {
    /** Runs once, after one warm-up, and makes its own rows. */
    non-sealed interface Once extends Work {
        void warmUp();

        List<Row> measure();
    }

    /** An operation that JMH repeats and times. */
    non-sealed interface Repeated extends Work {
        int BATCH = 1024;

        /** Does {@link #BATCH} operations, and returns something that depends on them. */
        long batch();
    }

    /** There is nothing to time: the row is known already, or says why the cell cannot be measured. */
    record Known(Row row) implements Work {}

    /** JMH's warm-up and measurement iterations, each of the given length. */
    record Rounds(int warmUps, int measurements, Duration length) {}
}
