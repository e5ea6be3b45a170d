package org.hopsbench.bench.study;

import java.util.List;
import java.util.function.Supplier;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Internal;

/** A measurement that is ready to run in a fork. */
public interface Work {
    /** Runs once. A row without a status is {@code ok}. */
    List<Row> measure();

    /** Comes first in a timed cell, and should take about {@link Cell#warmUpTime}. */
    default void warmUp() {}

    static Work of(Runnable warmUp, Supplier<List<Row>> measure) {
        return new Work() {
            @Override
            public void warmUp() {
                warmUp.run();
            }

            @Override
            public List<Row> measure() {
                return measure.get();
            }
        };
    }

    /** There is nothing to time: the row is known already, or says why the cell cannot be measured. */
    static Work known(Row row) {
        return () -> List.of(row);
    }

    /** An operation that JMH repeats and times, in a study that has {@link Rounds}. */
    @Internal
    interface Repeated extends Work {
        /** Does {@link Rounds#batch} operations, and returns something that depends on them. */
        long batch();

        @Override
        default List<Row> measure() {
            throw new IllegalStateException("JMH measures repeated work");
        }
    }
}
