package org.hopsbench.bench.compare;

import static org.hopsbench.bench.compare.Comparison.METRIC;
import static org.hopsbench.bench.compare.Comparison.VERDICT;
import static org.hopsbench.bench.table.Columns.NOTE;
import static org.hopsbench.bench.table.Columns.STATUS;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Unanswered;
import org.hopsbench.core.Status;

/** Changes that need no statistics: a cell that stopped working, and an exact answer that is now another. */
final class ExactChanges {
    private ExactChanges() {}

    static Optional<Row> ofStatus(Row key, List<Row> old, List<Row> current, List<List<RowPair>> forks) {
        List<RowPair> twins = forks.stream().flatMap(List::stream).toList();

        return loss(old, current, twins, RowPair::old, RowPair::current)
                .map(row -> status(key, Verdict.WORSE, Row.OK, row))
                .or(() -> loss(current, old, twins, RowPair::current, RowPair::old)
                        .map(row -> status(key, Verdict.BETTER, row, Row.OK)))
                .or(() -> badEnd(old)
                        .flatMap(before ->
                                badEnd(current).map(after -> status(key, Verdict.INCONCLUSIVE, before, after))));
    }

    /** Only for forks that were asked the same questions. One of two exact answers is wrong, and the old one is trusted. */
    static Optional<Row> ofAnswers(Row key, List<List<RowPair>> forks) {
        return forks.stream()
                .flatMap(List::stream)
                .filter(twin -> twin.old().is(Status.OK)
                        && twin.current().is(Status.OK)
                        && !twin.old().has(Columns.SAMPLES))
                .flatMap(twin -> Stream.of(Columns.COUNT, Columns.PATTERNS, Columns.SUPPORT_SUM)
                        .filter(column ->
                                !twin.old().text(column).equals(twin.current().text(column)))
                        .map(column -> "the exact " + column + " of "
                                + twin.old().text(Columns.PATTERN) + twin.old().text(Columns.SUPPORT) + " was "
                                + twin.old().text(column) + " and is "
                                + twin.current().text(column)))
                .findFirst()
                .map(note ->
                        key.with(METRIC, "answer").with(VERDICT, Verdict.WORSE).with(NOTE, note));
    }

    /**
     * A row of the second run that shows an answer of the first to be lost. A single pattern that misses its deadline may
     * be chance, and is left to {@link Metric#ANSWERS}.
     */
    private static Optional<Row> loss(
            List<Row> first,
            List<Row> second,
            List<RowPair> twins,
            Function<RowPair, Row> from,
            Function<RowPair, Row> to) {
        if (second.stream().allMatch(Unanswered::is) && !first.stream().allMatch(Unanswered::is)) {
            return Optional.of(second.get(second.size() - 1));
        }
        return twins.stream()
                .filter(twin -> !Unanswered.is(from.apply(twin)))
                .map(to)
                .filter(row -> Unanswered.is(row) && !row.is(Status.TIMEOUT))
                .findFirst()
                .or(() -> badEnd(second).filter(row -> badEnd(first).isEmpty()));
    }

    private static Optional<Row> badEnd(List<Row> rows) {
        return rows.stream()
                .filter(row -> Unanswered.is(row) && (row.isPlaceholder() || row.is(Status.FAILED)))
                .findFirst();
    }

    private static Row status(Row key, Verdict verdict, Row before, Row after) {
        String cause = (Unanswered.is(after) ? after : before).text(NOTE);
        return key.with(METRIC, "status")
                .with(VERDICT, verdict)
                .with(NOTE, before.text(STATUS) + " became " + after.text(STATUS) + ": " + cause);
    }
}
