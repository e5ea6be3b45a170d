package org.hopsbench.bench.study;

import java.util.List;
import java.util.ServiceLoader;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Internal;

/**
 * One kind of measurement. Implementations are stateless. The built-in ones are found by {@link ServiceLoader}, and others
 * come from plug-ins.
 */
public interface Study {
    /** Its name, data, algorithms, settings and columns. */
    StudySpec spec();

    /** Sets the measurement up, in the fork and before any clock starts. */
    Work work(Cell cell, CellData data);

    /**
     * What the cell will take besides its warm-up. It is asked before any data is loaded, so this is also the place to throw
     * the {@linkplain org.hopsbench.setting.Key#fault fault} of settings that do not go together.
     *
     * @param patterns about how many the cell's pattern set has
     */
    default Cost cost(Cell cell, int patterns) {
        return Cost.about(1);
    }

    /** The other cells whose results this one needs. */
    @Internal
    default List<Dependency<?>> dependencies(Cell cell) {
        return List.of();
    }

    /** The cell's rows as they go into the measurements, such as with their errors. */
    @Internal
    default List<Row> score(Cell cell, List<Row> rows, Dependency.Results results) {
        return rows;
    }
}
