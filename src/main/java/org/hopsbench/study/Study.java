package org.hopsbench.study;

import java.util.List;
import java.util.Optional;
import org.hopsbench.core.InputException;
import org.hopsbench.result.Row;
import org.hopsbench.support.Settings;
import org.hopsbench.support.Spelling;

/** One kind of measurement. Implementations are stateless. */
public interface Study {
    static List<Study> all() {
        return List.of(new GraphSizeStudy(), new ExactCountStudy(), new AccuracyStudy(), new ThroughputStudy());
    }

    static Study named(String name) {
        return all().stream()
                .filter(study -> study.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown study '" + name + "'; "
                        + Spelling.remedy(name, all().stream().map(Study::name).toList())));
    }

    String name();

    /** The settings that it takes. */
    List<String> keys();

    /** The columns of its rows. */
    List<String> columns();

    /** Whether its cells have patterns and an algorithm. */
    default boolean counts() {
        return true;
    }

    /** Throws {@link Settings.Fault} if the cell cannot be run as it is. Loads no data. */
    void check(Cell cell);

    /** A guess, for the display of time left. */
    double expectedSeconds(Cell cell, int patterns);

    /** Sets the measurement up, in the fork. */
    Work work(Cell cell, Workload workload);

    /** For a study of steady-state speed, how JMH is to run it; otherwise the work runs once. */
    default Optional<Work.Rounds> rounds(Cell cell) {
        return Optional.empty();
    }

    /** A cell whose rows {@link #complete} needs. */
    default Optional<Cell> prerequisite(Cell cell) {
        return Optional.empty();
    }

    /** The cell's final rows, given those of its prerequisite. */
    default List<Row> complete(List<Row> rows, List<Row> prerequisite) {
        return rows;
    }
}
