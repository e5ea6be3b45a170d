package org.hopsbench.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.definition.Quantity;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.bench.table.Unanswered;
import org.hopsbench.core.Status;

/**
 * An experiment's table, twice.
 *
 * @param exact in full precision, under the quantities' names
 * @param readable rounded, under their titles
 */
public record Summary(Table exact, Table readable) {
    /** In a status: some value of this row leaves out observations that have no number. */
    private static final String PARTIAL = "partial";

    private static final Column<String> ENDS = Column.text(Columns.STATUS.name());
    private static final Column<Long> ANSWERS = Column.count("answers");
    private static final Column<Long> UNANSWERED = Column.count("unanswered");

    boolean isPartial() {
        return exact.rows().stream().anyMatch(row -> row.text(ENDS).endsWith(PARTIAL));
    }

    static Summary of(StoredExperiment stored) {
        Definition.Presentation presentation = stored.definition().presentation();
        List<Quantity> quantities = presentation.tableColumns();
        Set<String> measures =
                quantities.stream().map(quantity -> quantity.measure().name()).collect(Collectors.toSet());
        List<Row> rows = stored.rows().stream()
                .filter(row -> quantities.isEmpty() || measures.contains(row.text(Columns.MEASURE)))
                .toList();
        List<Row> exact = new ArrayList<>();
        List<Row> readable = new ArrayList<>();
        List<Column<?>> keys = new ArrayList<>(presentation.tableRows());
        if (!StoredExperiment.tellAlgorithmsApart(keys) && !stored.guests().isEmpty()) {
            keys.add(Columns.ALGORITHM);
        }
        StoredExperiment.grouped(rows, keys).forEach((key, group) -> {
            Row full = key;
            Row rounded = key;
            boolean partial = false;
            for (Quantity quantity : quantities) {
                double value = quantity.of(group);
                boolean taken = rounded.columns().contains(Column.text(quantity.title()));
                full = full.with(Column.number(quantity.name()), value);
                rounded = rounded.with(Column.text(taken ? quantity.name() : quantity.title()), quantity.brief(value));
                partial |= Double.isFinite(value) && quantity.lost(group) > 0;
            }
            Row status = Row.EMPTY.with(ENDS, statuses(group) + (partial ? " " + PARTIAL : ""));
            List<Row> asked = quantities.isEmpty()
                    ? group.stream().filter(row -> !row.is(Status.NO_DATA)).toList()
                    : weakest(quantities, group);
            long answers = Unanswered.answers(asked);
            exact.add(appended(
                    full.with(status), Row.EMPTY.with(ANSWERS, answers).with(UNANSWERED, asked.size() - answers)));
            readable.add(appended(rounded.with(status), Row.EMPTY.withText(ANSWERS, answers + " of " + asked.size())));
        });
        return new Summary(Table.of(exact), Table.of(readable));
    }

    /** The rows behind the value with the smallest share of answers; among equals, behind that with the fewest. */
    private static List<Row> weakest(List<Quantity> quantities, List<Row> group) {
        return quantities.stream()
                .map(quantity -> quantity.asked(group))
                .filter(asked -> !asked.isEmpty())
                .min(Comparator.<List<Row>>comparingDouble(asked -> (double) Unanswered.answers(asked) / asked.size())
                        .thenComparingInt(List::size))
                .orElse(List.of());
    }

    /** A quantity that has the name of a count keeps its column. */
    private static Row appended(Row row, Row counts) {
        return row.with(counts).with(row);
    }

    /** Every way in which the rows ended. Checkpoints before the last do not count. */
    private static String statuses(List<Row> group) {
        Stream<String> ends = Arrays.stream(Status.values())
                .filter(status -> group.stream().anyMatch(row -> row.is(status) && row.isFinal()))
                .map(Status::toString);
        Stream<String> standIn = group.stream()
                .filter(row -> row.has(Columns.STAND_IN_FOR))
                .limit(1)
                .map(row -> "stand-in");
        return Stream.concat(ends, standIn).collect(Collectors.joining(" "));
    }
}
