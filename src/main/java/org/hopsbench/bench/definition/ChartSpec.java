package org.hopsbench.bench.definition;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.text.Numbers;

/**
 * A chart of one quantity.
 *
 * @param baseline where a linear y axis starts, unless a value lies below
 * @param series the column that gives the colour
 * @param panels the column that gives the panel, or empty
 * @param each a column whose values get a thin line each, or empty
 * @param by the column whose values get a point each, at the mean of their x
 */
public record ChartSpec(
        String name,
        String title,
        Kind kind,
        Quantity quantity,
        Axis x,
        boolean logY,
        double baseline,
        String series,
        String panels,
        String each,
        String by) {
    /** Lines need numbers along x; points take categories. Patterns are drawings, a panel to a row. */
    public enum Kind {
        LINES,
        POINTS,
        PATTERNS
    }

    /** The column along the horizontal axis. */
    public record Axis(String column, String title, boolean log) {}

    static ChartSpec parse(Section section, List<Quantity> quantities) {
        section.allowOnly(List.of(
                "name",
                "title",
                "kind",
                "quantity",
                "x",
                "x-title",
                "log-x",
                "log-y",
                "baseline",
                "series",
                "panels",
                "each",
                "by"));
        Quantity quantity = Quantity.find(quantities, section.text("quantity"), section, "quantity");
        BiFunction<String, String, String> column = (key, otherwise) -> section.has(key)
                ? quantity.measure().use(section, key, section.text(key)).name()
                : otherwise;
        String x = column.apply("x", "dataset");
        Kind kind = Kind.valueOf(
                section.choice("kind", "points", "lines", "patterns").toUpperCase(Locale.ROOT));
        if (kind == Kind.PATTERNS) {
            checkPatterns(section, quantity);
        }
        if (kind == Kind.LINES
                && quantity.measure().values(Column.text(x)).stream()
                        .anyMatch(value -> Numbers.parse(value).isEmpty())) {
            throw section.error("x", "lines need numbers along x, and '" + x + "' holds names; use kind = \"points\"");
        }
        if (kind == Kind.POINTS && section.has("by")) {
            throw section.error("by", "'by' needs numbers along x; use kind = \"lines\"");
        }
        if (section.flag("log-y") && section.has("baseline")) {
            throw section.error(
                    "baseline", "a logarithmic axis starts at a power of ten; remove 'baseline' or 'log-y'");
        }
        return new ChartSpec(
                Names.fileName(section, "name"),
                section.text("title", quantity.title()),
                kind,
                quantity,
                new Axis(x, section.text("x-title", kind == Kind.LINES ? x : ""), section.flag("log-x")),
                section.flag("log-y"),
                section.has("baseline") ? section.number("baseline") : 0,
                column.apply("series", "algorithm"),
                column.apply("panels", ""),
                column.apply("each", ""),
                column.apply("by", x));
    }

    private static void checkPatterns(Section section, Quantity quantity) {
        if (!quantity.measure().mines() || !quantity.measure().columns().contains(Columns.PATTERN)) {
            throw section.error("kind", "this measure stores no patterns to draw; use the study 'variations'");
        }
        section.allowOnly(List.of("name", "title", "kind", "quantity", "series", "panels"));
    }
}
