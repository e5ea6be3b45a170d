package org.hopsbench.bench.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Stream;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Unanswered;

/** The same observation in the old run and in the new: one pattern, or one mining run, of one repetition. */
record RowPair(Row old, Row current) {
    private static final List<Column<?>> IDENTITY =
            List.of(Columns.REPETITION, Columns.PATTERN, Columns.SUPPORT, Columns.SAMPLES, Columns.RUN);

    /** The observations at the last checkpoint that both sides have, a list per repetition and so per pair of forks. */
    static List<List<RowPair>> byFork(List<Row> old, List<Row> current) {
        // The two runs are each other's rivals, so a missing answer never beats the one that the other run gave.
        List<Row> both = Unanswered.amongOthers(
                Stream.concat(old.stream(), current.stream()).toList(), Metric.columns());
        // Rows that differ in a study's own columns, such as a strategy or a fold, come in the same order on both
        // sides.
        Map<Row, Queue<Row>> partners = new HashMap<>();
        both.subList(0, old.size()).stream()
                .filter(RowPair::counts)
                .forEach(row -> partners.computeIfAbsent(row.only(IDENTITY), any -> new ArrayDeque<>())
                        .add(row));
        Map<String, List<RowPair>> forks = new LinkedHashMap<>();
        for (Row row : both.subList(old.size(), both.size())) {
            Row partner = counts(row)
                    ? partners.getOrDefault(row.only(IDENTITY), new ArrayDeque<>())
                            .poll()
                    : null;
            if (partner != null) {
                forks.computeIfAbsent(row.text(Columns.REPETITION), repetition -> new ArrayList<>())
                        .add(new RowPair(partner, row));
            }
        }
        return List.copyOf(forks.values());
    }

    /** Whether a side has a value of its own. Two missing answers would only dilute a ratio. */
    boolean isMeasured(Column<?> column) {
        return Unanswered.isMeasured(old, column) || Unanswered.isMeasured(current, column);
    }

    private static boolean counts(Row row) {
        return !row.isPlaceholder() && row.isFinal();
    }
}
