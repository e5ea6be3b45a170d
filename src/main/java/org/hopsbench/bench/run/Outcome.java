package org.hopsbench.bench.run;

import java.util.List;
import org.hopsbench.bench.result.Environment;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;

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
        return rows.get(0).text(Columns.NOTE);
    }
}
