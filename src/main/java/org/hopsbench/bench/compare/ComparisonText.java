package org.hopsbench.bench.compare;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.report.Markup;
import org.hopsbench.bench.report.StoredExperiment;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.internal.text.Numbers;

/** A comparison for people. */
public final class ComparisonText {
    private ComparisonText() {}

    /** Rounded, and without the columns that tell nothing apart. */
    public static Table readable(Comparison comparison, List<Row> rows) {
        List<String> keys = telling(comparison);
        boolean notes = rows.stream().anyMatch(row -> !row.get("note").isEmpty());
        return Table.of(rows.stream()
                .map(row -> row.onlyNamed(keys)
                        .with("metric", row.get("metric"))
                        .with("old", brief(row, "old"))
                        .with("new", brief(row, "new"))
                        .with("ratio", ratio(row, "ratio"))
                        .with(
                                "interval",
                                row.get("ci_low").isEmpty()
                                        ? ""
                                        : ratio(row, "ci_low") + " to " + ratio(row, "ci_high"))
                        .with(row.onlyNamed(notes ? List.of("verdict", "note") : List.of("verdict"))))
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
    static List<String> telling(Comparison comparison) {
        return Comparison.KEYS.stream()
                .filter(column -> column.equals("dataset")
                        || column.equals("algorithm")
                        || StoredExperiment.grouped(comparison.table().rows(), List.of(column))
                                        .size()
                                > 1)
                .toList();
    }

    static String ratio(Row row, String column) {
        double ratio = row.number(column).orElse(Double.NaN);
        return ratio > 0.1 && ratio < 10 ? String.format(Locale.ROOT, "%.3f", ratio) : brief(row, column);
    }

    private static String brief(Row row, String column) {
        return row.get("metric").equals(Metric.BIAS.toString())
                        && !column.startsWith("ci_")
                        && row.number(column).isPresent()
                ? String.format(Locale.ROOT, "%.4f", row.number(column).orElseThrow())
                : row.number(column).stream()
                        .mapToObj(Numbers::brief)
                        .findFirst()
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
