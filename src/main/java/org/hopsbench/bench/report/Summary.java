package org.hopsbench.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.definition.Quantity;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.Status;
import org.hopsbench.internal.text.Numbers;

/**
 * An experiment's table, twice.
 *
 * @param exact in full precision, under the quantities' names
 * @param readable rounded, under their titles
 */
public record Summary(Table exact, Table readable) {
    /** In a status: some value of this row leaves out observations that have no number. */
    private static final String PARTIAL = "partial";

    boolean isPartial() {
        return exact.rows().stream().anyMatch(row -> row.get("status").endsWith(PARTIAL));
    }

    static Summary of(StoredExperiment stored) {
        Definition.Presentation presentation = stored.definition().presentation();
        List<Quantity> quantities = presentation.tableColumns();
        Set<String> measures =
                quantities.stream().map(quantity -> quantity.measure().name()).collect(Collectors.toSet());
        List<Row> rows = stored.rows().stream()
                .filter(row -> quantities.isEmpty() || measures.contains(row.get("measure")))
                .toList();
        List<Row> exact = new ArrayList<>();
        List<Row> readable = new ArrayList<>();
        List<String> keys = new ArrayList<>(
                presentation.tableRows().stream().map(Column::name).toList());
        if (!StoredExperiment.tellAlgorithmsApart(keys) && !stored.guests().isEmpty()) {
            keys.add("algorithm");
        }
        StoredExperiment.grouped(rows, keys).forEach((key, group) -> {
            Row full = key;
            Row rounded = key;
            for (Quantity quantity : quantities) {
                double value = quantity.of(group);
                full = full.with(quantity.name(), value);
                rounded = rounded.with(
                        rounded.fields().containsKey(quantity.title()) ? quantity.name() : quantity.title(),
                        Double.isFinite(value) ? Numbers.brief(value) : "");
            }
            String status = statuses(group)
                    + (quantities.stream()
                                    .anyMatch(
                                            quantity -> quantity.lost(group) > 0 && Double.isFinite(quantity.of(group)))
                            ? " " + PARTIAL
                            : "");
            exact.add(full.with("status", status));
            readable.add(rounded.with("status", status));
        });
        return new Summary(Table.of(exact), Table.of(readable));
    }

    /** Every way in which the rows ended. Checkpoints before the last do not count. */
    private static String statuses(List<Row> group) {
        Stream<String> ends = Arrays.stream(Status.values())
                .filter(status -> group.stream()
                        .anyMatch(row -> row.is(status) && !row.get("final").equals("false")))
                .map(Status::toString);
        return Stream.concat(
                        ends,
                        group.stream().anyMatch(row -> !row.get("stand_in_for").isEmpty())
                                ? Stream.of("stand-in")
                                : Stream.empty())
                .collect(Collectors.joining(" "));
    }
}
