package org.hopsbench.experiment;

import java.util.List;
import org.hopsbench.core.Status;
import org.hopsbench.result.Environment;
import org.hopsbench.result.Row;

/** How a cell ended, and its rows. A cell that is not {@code ok} has one row, which says why. */
record Outcome(int format, Status status, List<Row> rows, Environment environment) {
    static final int FORMAT = 1;

    static Outcome of(List<Row> rows) {
        return new Outcome(FORMAT, Status.OK, rows, Environment.current());
    }

    static Outcome without(Status status, String note) {
        return new Outcome(FORMAT, status, List.of(Row.of(status, note)), Environment.current());
    }

    /** Why the cell is not {@code ok}. */
    String note() {
        return rows.get(0).get("note");
    }
}
