package org.hopsbench.bench.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Internal;
import org.hopsbench.setting.Key;

/** TRANSITIONAL: a study whose settings and columns are still names. It goes with its last implementation. */
@Internal
public interface OldStudy extends Study {
    String name();

    List<String> keys();

    List<String> columns();

    default StudySpec.Input input() {
        return StudySpec.Input.GRAPH_AND_PATTERNS;
    }

    default Set<Role> roles() {
        return Set.of();
    }

    default List<String> subjects() {
        return List.of();
    }

    void check(Cell cell);

    double expectedSeconds(Cell cell, int patterns);

    default double allowedSeconds(Cell cell, int patterns) {
        return 100 * expectedSeconds(cell, patterns);
    }

    default Optional<Rounds> rounds(Cell cell) {
        return Optional.empty();
    }

    default Optional<Cell> prerequisite(Cell cell) {
        return Optional.empty();
    }

    default List<Row> complete(Cell cell, List<Row> rows, List<Row> prerequisite) {
        return rows;
    }

    @Override
    default StudySpec spec() {
        StudySpec spec = new StudySpec(name(), input())
                .withKeys(keys().stream().map(name -> Key.text(name, "")).toList())
                .withColumns(columns().stream().map(Column::text).toList())
                .withSubjects(subjects());
        spec = name().equals("kernel")
                ? spec.inRounds(cell -> cell.algorithm().startsWith("load") ? 1 : Rounds.BATCH)
                : spec;
        return roles().isEmpty() ? spec : spec.measuring(roles().toArray(Role[]::new));
    }

    @Override
    default Cost cost(Cell cell, int patterns) {
        check(cell);
        return new Cost(expectedSeconds(cell, patterns), allowedSeconds(cell, patterns));
    }

    @Override
    default List<Dependency<?>> dependencies(Cell cell) {
        return prerequisite(cell).stream()
                .<Dependency<?>>map(truth -> Dependency.forScore(truth, rows -> rows))
                .toList();
    }

    @Override
    default List<Row> score(Cell cell, List<Row> rows, Dependency.Results results) {
        return complete(
                cell,
                rows,
                results.all().isEmpty() ? List.of() : results.all().get(0).rows());
    }
}
