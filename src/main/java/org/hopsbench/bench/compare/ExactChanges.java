package org.hopsbench.bench.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;

/** Changes that need no statistics: a cell that stopped working, and an exact answer that is now another. */
final class ExactChanges {
    private static final List<Status> BAD_ENDS =
            List.of(Status.FAILED, Status.OUT_OF_MEMORY, Status.TIMEOUT, Status.UNSUPPORTED);

    private ExactChanges() {}

    static Optional<Row> ofStatus(Row key, List<Row> old, List<Row> current) {
        Optional<Row> before = badEnd(old);
        Optional<Row> after = badEnd(current);
        if (before.isEmpty() && after.isEmpty()) {
            return Optional.empty();
        }
        Verdict verdict = before.isEmpty() ? Verdict.WORSE : after.isEmpty() ? Verdict.BETTER : Verdict.INCONCLUSIVE;
        Row cause = after.or(() -> before).orElseThrow();
        return Optional.of(key.with("metric", "status")
                .with("verdict", verdict.toString())
                .with(
                        "note",
                        before.map(row -> row.get("status")).orElse("ok") + " became "
                                + after.map(row -> row.get("status")).orElse("ok") + ": " + cause.get("note")));
    }

    /** Only for forks that were asked the same questions. One of two exact answers is wrong, and the old one is trusted. */
    static Optional<Row> ofAnswers(Row key, List<List<RowPair>> forks) {
        return forks.stream()
                .flatMap(List::stream)
                .filter(twin -> twin.old().is(Status.OK)
                        && twin.current().is(Status.OK)
                        && twin.old().get("samples").isEmpty())
                .flatMap(twin -> Stream.of("count", "patterns", "support_sum")
                        .filter(column ->
                                !twin.old().get(column).equals(twin.current().get(column)))
                        .map(column -> key.with("metric", "answer")
                                .with("verdict", Verdict.WORSE.toString())
                                .with(
                                        "note",
                                        "the exact " + column + " of "
                                                + twin.old().get("pattern")
                                                + twin.old().get("support") + " was "
                                                + twin.old().get(column) + " and is "
                                                + twin.current().get(column))))
                .findFirst();
    }

    /** A single pattern that misses its deadline is a matter of time, and shows there. */
    private static Optional<Row> badEnd(List<Row> rows) {
        return rows.stream()
                .filter(row -> BAD_ENDS.stream().anyMatch(row::is) && (row.isPlaceholder() || row.is(Status.FAILED)))
                .findFirst();
    }
}
