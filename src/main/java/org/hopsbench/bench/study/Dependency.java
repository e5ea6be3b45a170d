package org.hopsbench.bench.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Internal;

/**
 * Another cell that a cell needs, and what it makes of that cell's rows: the true counts, a budget, or a choice of patterns.
 * The other cell is measured once for all that need it.
 *
 * @param shapesWork whether the result is needed in the fork, so that it is part of what was measured. Otherwise it only
 *     scores the rows, and may be measured again without them
 */
@Internal
public record Dependency<T>(Cell cell, Function<List<Row>, T> reader, boolean shapesWork) {
    public static <T> Dependency<T> forWork(Cell cell, Function<List<Row>, T> reader) {
        return new Dependency<>(cell, reader, true);
    }

    public static <T> Dependency<T> forScore(Cell cell, Function<List<Row>, T> reader) {
        return new Dependency<>(cell, reader, false);
    }

    /** The rows of a cell that another depends on. */
    public record Result(Cell cell, List<Row> rows) {}

    /** Those of one cell's dependencies whose data and programs are present. */
    public record Results(List<Result> all) {
        public <T> Optional<T> of(Dependency<T> dependency) {
            return all.stream()
                    .filter(result -> result.cell().equals(dependency.cell()))
                    .findFirst()
                    .map(result -> dependency.reader().apply(result.rows()));
        }
    }
}
