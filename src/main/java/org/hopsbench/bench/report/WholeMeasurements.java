package org.hopsbench.bench.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.definition.Measure;
import org.hopsbench.bench.definition.Scale;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.result.RunRecord;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.Digests;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.text.Numbers;

/** Refuses measurements that are not what their run wrote, since tables of the rest would look just as finished. */
final class WholeMeasurements {
    private WholeMeasurements() {}

    static void require(RunFolder run, String id, RunRecord record, Definition definition, Table table) {
        Path file = run.measurements(id);
        requireSpelling(file, definition, table.rows());
        if (record.edited()) {
            return;
        }
        Optional<String> fault = record.rowsDigest().isEmpty()
                ? signOfACut(file, record, definition, table.rows())
                : change(file, record, table);
        if (fault.isPresent()) {
            throw new InputException(file + fault.get()
                    + "; restore the file or run the experiment again, or if you edited it on purpose, set \"edited\": true in "
                    + run.record(id));
        }
    }

    /** A spreadsheet saves true as TRUE, which no filter would match. */
    private static void requireSpelling(Path file, Definition definition, List<Row> rows) {
        for (Measure measure : definition.measures()) {
            Row own = Row.EMPTY.with(Columns.MEASURE, measure.name());
            for (Column<?> column : measure.columns()) {
                List<String> choices = column.choices();
                for (int i = 0; !choices.isEmpty() && i < rows.size(); i++) {
                    Row row = rows.get(i);
                    if (row.has(column) && !choices.contains(row.text(column)) && row.matches(own)) {
                        throw InputException.at(
                                file.toString(),
                                i + 2L,
                                column + " is '" + row.text(column) + "'; restore the file, or write one of "
                                        + String.join(", ", choices));
                    }
                }
            }
        }
    }

    /** Other line ends, quotes or another encoding change no field, and pass. */
    private static Optional<String> change(Path file, RunRecord record, Table table) {
        int rows = table.rows().size();
        if (rows != record.rows()) {
            return Optional.of(":" + (rows + 1) + ": ends after " + Numbers.counted(rows, "row")
                    + ", but the run wrote " + record.rows());
        }
        return record.rowsDigest().equals(Digests.of(file))
                        || record.rowsDigest().equals(Digests.of(table.csv()))
                ? Optional.empty()
                : Optional.of(
                        ": its fields are not those that the run wrote, as after a cut in the last line or a save from a spreadsheet");
    }

    /** The first release recorded no digest. Its rows are in the order of the definition's cells. */
    private static Optional<String> signOfACut(Path file, RunRecord record, Definition definition, List<Row> rows) {
        String place = ":" + (rows.size() + 1) + ": is cut short, ";
        if (!endsALine(file)) {
            return Optional.of(place + "since its last line has no end");
        }
        if (!rows.isEmpty() && !rows.get(rows.size() - 1).isFinal()) {
            return Optional.of(place + "since it ends before a last checkpoint");
        }
        Measure last = definition.measures().get(definition.measures().size() - 1);
        return Arrays.stream(Scale.values())
                .filter(scale -> scale.toString().equals(record.scale()))
                .flatMap(scale -> last.cells(scale, record.seed(), 0, false).stream())
                .map(Measure.Planned::labels)
                .filter(cell -> !mayLackRows(cell, rows))
                .reduce((earlier, later) -> later)
                // The spelling of the settings may differ between releases.
                .map(cell -> cell.only(cell.columns().stream()
                        .filter(column -> !column.equals(Columns.PARAMETERS))
                        .toList()))
                .filter(cell -> rows.stream().noneMatch(row -> row.matches(cell)))
                .map(cell -> place + "since it has no row of the last cell ("
                        + Verdicts.name(
                                cell.only(Columns.MEASURE, Columns.DATASET, Columns.ALGORITHM, Columns.REPETITION))
                        + ")");
    }

    /** These two settings drop patterns, perhaps all of some data. */
    private static boolean mayLackRows(Row cell, List<Row> rows) {
        Row data = cell.only(Columns.MEASURE, Columns.GRAPH, Columns.PATTERN_SET);
        return cell.text(Columns.PARAMETERS).matches(".*truth=(required|final).*")
                && rows.stream().noneMatch(row -> row.matches(data));
    }

    /** In UTF-16, a zero may follow the line's end. */
    private static boolean endsALine(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            return new String(bytes, StandardCharsets.ISO_8859_1).matches("(?s).*[\r\n]\\x00?");
        } catch (IOException e) {
            throw SafeFiles.unreadable(file.toString(), e);
        }
    }
}
