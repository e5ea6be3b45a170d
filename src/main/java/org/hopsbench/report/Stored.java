package org.hopsbench.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hopsbench.core.InputException;
import org.hopsbench.definition.Definition;
import org.hopsbench.definition.Measure;
import org.hopsbench.definition.Quantity;
import org.hopsbench.definition.Scale;
import org.hopsbench.result.Json;
import org.hopsbench.result.Row;
import org.hopsbench.result.RunFolder;
import org.hopsbench.result.RunRecord;
import org.hopsbench.result.Table;

/** One experiment's results as they lie in a run's folder. */
record Stored(String id, Definition definition, RunRecord record, List<Row> rows) {
    static Stored read(RunFolder run, String id) {
        RunRecord record = Json.read(run.record(id), RunRecord.class, RunRecord.FORMAT);
        Table table = Table.read(run.measurements(id));
        for (String column : List.of("measure", "repetition", "status")) {
            if (!table.columns().contains(column)) {
                throw InputException.at(
                        run.measurements(id).toString(),
                        1,
                        "the column '" + column + "' is missing; restore the file or run the experiment again");
            }
        }
        Definition definition = Definition.read(run.definition(id));
        Set<String> measures = definition.measures().stream().map(Measure::name).collect(Collectors.toSet());
        for (int i = 0; i < table.rows().size(); i++) {
            String measure = table.rows().get(i).get("measure");
            if (!measures.contains(measure)) {
                throw InputException.at(
                        run.measurements(id).toString(),
                        i + 2L,
                        "the definition has no measure '" + measure
                                + "'; restore the file or run the experiment again");
            }
        }
        return new Stored(id, definition, record, table.rows());
    }

    /** Whether the quantity was measured at a size that says nothing about published values. */
    boolean isSmokeTest(Quantity quantity) {
        return record.scale().equals(Scale.SMOKE.toString())
                && quantity.measure().isChangedBy(Scale.SMOKE);
    }

    /** The rows by their fields in the given columns, in order of first appearance. */
    static Map<Row, List<Row>> grouped(List<Row> rows, List<String> columns) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.only(columns), LinkedHashMap::new, Collectors.toList()));
    }
}
