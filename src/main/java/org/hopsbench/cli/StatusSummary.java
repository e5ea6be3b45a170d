package org.hopsbench.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.internal.text.Numbers;

/** Sums up the rows that did not end well, a line per reason. */
final class StatusSummary {
    private final Map<String, Integer> rows = new LinkedHashMap<>();
    private boolean failed;

    void add(Row row) {
        if (!row.is(Status.OK) && row.isFinal()) {
            String reason = row.is(Status.NONE_FOUND)
                    ? "no iteration found an embedding, so 0 is only an estimate"
                    : row.text(Columns.NOTE);
            rows.merge(row.text(Columns.STATUS) + ": " + reason, 1, Integer::sum);
            failed |= row.is(Status.FAILED);
        }
    }

    /** Returns the exit status. */
    int report(Terminal terminal) {
        rows.forEach((reason, count) -> terminal.say(Numbers.counted(count, "row") + " " + reason));
        return failed ? Main.FAILED : 0;
    }
}
