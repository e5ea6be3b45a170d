package org.hopsbench.bench.compare;

import static org.hopsbench.bench.compare.Comparison.HIGH;
import static org.hopsbench.bench.compare.Comparison.LOW;
import static org.hopsbench.bench.compare.Comparison.METRIC;
import static org.hopsbench.bench.compare.Comparison.NEW;
import static org.hopsbench.bench.compare.Comparison.OLD;
import static org.hopsbench.bench.compare.Comparison.RATIO;
import static org.hopsbench.bench.compare.Comparison.VERDICT;
import static org.hopsbench.bench.table.Columns.NOTE;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.report.Markup;
import org.hopsbench.bench.report.StoredExperiment;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.internal.text.Numbers;

/** A comparison for people. */
public final class ComparisonText {
    private static final Column<String> INTERVAL = Column.text("interval");

    private ComparisonText() {}

    /** Rounded, and without the columns that tell nothing apart. */
    public static Table readable(Comparison comparison, List<Row> rows) {
        List<Column<?>> keys = telling(comparison);
        boolean notes = rows.stream().anyMatch(row -> row.has(NOTE));
        return Table.of(rows.stream()
                .map(row -> row.only(keys)
                        .with(row.only(METRIC))
                        .withText(OLD, brief(row, OLD))
                        .withText(NEW, brief(row, NEW))
                        .withText(RATIO, ratio(row, RATIO))
                        .with(INTERVAL, row.has(LOW) ? ratio(row, LOW) + " to " + ratio(row, HIGH) : "")
                        .with(notes ? row.only(VERDICT, NOTE) : row.only(VERDICT)))
                .toList());
    }

    /** For a pull request: what changed in view, and the rest folded away. */
    public static String markdown(Comparison comparison) {
        StringBuilder text = new StringBuilder("### ")
                .append(Markup.markdown(comparison.current() + " against " + comparison.old()))
                .append(": ")
                .append(comparison.tally())
                .append("\n\n");
        comparison
                .warnings()
                .forEach(warning -> text.append("> **Warning:** ")
                        .append(Markup.markdown(warning))
                        .append("\n\n"));
        List<Row> changed = Stream.of(Verdict.WORSE, Verdict.BETTER)
                .flatMap(verdict -> comparison.rows(verdict).stream())
                .toList();
        if (!changed.isEmpty()) {
            text.append(Markup.markdown(readable(comparison, changed))).append('\n');
        }
        fold(
                text,
                "All rows",
                Markup.markdown(readable(comparison, comparison.table().rows())));
        if (!comparison.oneSided().isEmpty()) {
            fold(
                    text,
                    "On one side only",
                    comparison.oneSided().stream()
                            .map(line -> "- " + Markup.markdown(line) + "\n")
                            .collect(Collectors.joining()));
        }
        return text.append("A ratio is new over old. The intervals hold together with a probability of 95%.\n")
                .toString();
    }

    /** The key columns that are needed to tell the rows apart, and always dataset and algorithm. */
    static List<Column<?>> telling(Comparison comparison) {
        return Comparison.KEYS.stream()
                .filter(column -> List.of(Columns.DATASET, Columns.ALGORITHM).contains(column)
                        || StoredExperiment.grouped(comparison.table().rows(), column)
                                        .size()
                                > 1)
                .toList();
    }

    static String ratio(Row row, Column<Double> column) {
        return row.get(column)
                .map(ratio ->
                        ratio > 0.1 && ratio < 10 ? String.format(Locale.ROOT, "%.3f", ratio) : Numbers.brief(ratio))
                .orElse("");
    }

    /** A bias shows only in the later digits of a mean near 1. */
    private static String brief(Row row, Column<Double> column) {
        boolean bias = row.text(METRIC).equals(Metric.BIAS.toString());
        return row.get(column)
                .map(mean -> bias ? String.format(Locale.ROOT, "%.4f", mean) : Numbers.brief(mean))
                .orElse("");
    }

    private static void fold(StringBuilder text, String title, String content) {
        text.append("<details><summary>")
                .append(title)
                .append("</summary>\n\n")
                .append(content)
                .append("\n</details>\n\n");
    }
}
