package org.hopsbench.bench.report;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.definition.Measure;
import org.hopsbench.bench.definition.Quantity;
import org.hopsbench.bench.definition.Scale;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.result.RunRecord;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.bench.table.Unanswered;
import org.hopsbench.core.InputException;

/** One experiment's results as they lie in a run's folder. */
public record StoredExperiment(String id, Definition definition, RunRecord record, List<Row> rows) {
    public StoredExperiment {
        rows = Unanswered.amongOthers(
                rows,
                definition.measures().stream()
                        .flatMap(measure -> measure.columns().stream())
                        .toList());
    }

    public static StoredExperiment read(RunFolder run, String id) {
        RunRecord record = RunRecord.read(run.record(id));
        Table table = Table.read(run.measurements(id));
        for (Column<?> column : List.of(Columns.MEASURE, Columns.REPETITION, Columns.STATUS)) {
            if (!table.columns().contains(column.name())) {
                throw InputException.at(
                        run.measurements(id).toString(),
                        1,
                        "the column '" + column + "' is missing; restore the file or run the experiment again");
            }
        }
        Definition definition = Definition.stored(run, id);
        Set<String> measures = definition.measures().stream().map(Measure::name).collect(Collectors.toSet());
        for (int i = 0; i < table.rows().size(); i++) {
            String measure = table.rows().get(i).text(Columns.MEASURE);
            if (!measures.contains(measure)) {
                throw InputException.at(
                        run.measurements(id).toString(),
                        i + 2L,
                        "the definition has no measure '" + measure
                                + "'; restore the file or run the experiment again");
            }
        }
        WholeMeasurements.require(run, id, record, definition, table);
        return new StoredExperiment(id, definition, record, table.rows());
    }

    /** The algorithms that joined some measure without being listed in it. */
    Set<String> guests() {
        Set<String> guests = new HashSet<>();
        for (Measure measure : definition.measures()) {
            rows.stream()
                    .filter(row -> row.text(Columns.MEASURE).equals(measure.name()))
                    .map(row -> row.text(Columns.ALGORITHM))
                    .distinct()
                    .filter(algorithm -> !measure.lists(algorithm, record.scale()))
                    .forEach(guests::add);
        }
        return guests;
    }

    /** The rows that the definition asked for. A guest must change no verdict. */
    StoredExperiment withoutGuests() {
        Map<String, Measure> measures =
                definition.measures().stream().collect(Collectors.toMap(Measure::name, measure -> measure));
        return new StoredExperiment(
                id,
                definition,
                record,
                rows.stream()
                        .filter(row -> Objects.requireNonNull(measures.get(row.text(Columns.MEASURE)))
                                .lists(row.text(Columns.ALGORITHM), record.scale()))
                        .toList());
    }

    /** Whether rows that agree in these columns are of one algorithm. */
    public static boolean tellAlgorithmsApart(Collection<? extends Column<?>> columns) {
        return columns.contains(Columns.ALGORITHM) || columns.contains(Columns.METHOD);
    }

    /** Whether the quantity was measured at a size that says nothing about published values. */
    boolean isSmokeTest(Quantity quantity) {
        return record.scale().equals(Scale.SMOKE.toString())
                && quantity.measure().isChangedBy(Scale.SMOKE);
    }

    /** The rows by their fields in the given columns, in order of first appearance. */
    public static Map<Row, List<Row>> grouped(List<Row> rows, Collection<? extends Column<?>> columns) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.only(columns), LinkedHashMap::new, Collectors.toList()));
    }

    public static Map<Row, List<Row>> grouped(List<Row> rows, Column<?>... columns) {
        return grouped(rows, List.of(columns));
    }
}
