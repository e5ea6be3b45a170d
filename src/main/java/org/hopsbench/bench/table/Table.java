package org.hopsbench.bench.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Internal;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.FormulaEscape;

/** Rows under a header, and their CSV form: UTF-8, commas, line feeds, and no field that a spreadsheet would run. */
@Internal
public record Table(List<String> columns, List<Row> rows) {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    /** With every column that some row has, in order of first appearance. */
    public static Table of(List<Row> rows) {
        return new Table(
                rows.stream()
                        .flatMap(row -> row.fields().keySet().stream())
                        .distinct()
                        .toList(),
                rows);
    }

    public static Table of(List<? extends Column<?>> columns, List<Row> rows) {
        return new Table(columns.stream().map(Column::name).toList(), rows);
    }

    public static Table read(Path file) {
        try (CSVParser parser = CSV.parse(new StringReader(TextLines.readAll(file)))) {
            List<String> columns = new ArrayList<>();
            List<Row> rows = new ArrayList<>();
            for (CSVRecord record : parser) {
                if (columns.isEmpty()) {
                    record.forEach(name -> columns.add(FormulaEscape.plain(name)));
                    if (columns.size() == 1 && columns.get(0).matches(".*[;\t].*")) {
                        throw InputException.at(
                                file.toString(),
                                1,
                                "the fields are not separated by commas; restore the file, or save it with commas");
                    }
                    continue;
                }
                if (record.size() != columns.size()) {
                    throw InputException.at(
                            file.toString(),
                            parser.getCurrentLineNumber(),
                            "expected " + columns.size() + " fields, not " + record.size()
                                    + "; restore the file or run the experiment again");
                }
                Map<String, String> fields = new LinkedHashMap<>();
                IntStream.range(0, columns.size())
                        .forEach(i -> fields.put(columns.get(i), FormulaEscape.plain(record.get(i))));
                rows.add(Row.ofTexts(fields));
            }
            return new Table(columns, rows);
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    file + ": is not valid CSV (" + e.getMessage() + "); restore the file or run the experiment again",
                    e);
        }
    }

    public static String csvLine(List<String> fields) {
        return CSV.format(fields.stream().map(FormulaEscape::inert).toArray()) + "\n";
    }

    /** The header of a table whose rows are printed as they come. */
    public static String csvHeader(List<? extends Column<?>> columns) {
        return csvLine(columns.stream().map(Column::name).toList());
    }

    public static String csvLine(List<? extends Column<?>> columns, Row row) {
        return csvLine(columns.stream().map(row::text).toList());
    }

    public List<String> fields(Row row) {
        return columns.stream().map(Column::text).map(row::text).toList();
    }

    public String csv() {
        return csvLine(columns) + rows.stream().map(row -> csvLine(fields(row))).collect(Collectors.joining());
    }

    /** For a terminal: columns padded to one width. */
    public String aligned() {
        List<List<String>> lines = Stream.concat(
                        Stream.of(columns), rows.stream().map(this::fields))
                .map(line -> line.stream()
                        .map(field -> field.replaceAll("\\p{Cc}", " "))
                        .toList())
                .toList();
        int[] widths = IntStream.range(0, columns.size())
                .map(i -> lines.stream()
                        .mapToInt(line -> line.get(i).length())
                        .max()
                        .orElse(0))
                .toArray();
        return lines.stream()
                .map(line -> IntStream.range(0, widths.length)
                                .mapToObj(i -> line.get(i)
                                        + " ".repeat(widths[i] - line.get(i).length()))
                                .collect(Collectors.joining("  "))
                                .stripTrailing()
                        + "\n")
                .collect(Collectors.joining());
    }
}
