package org.hopsbench.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.hopsbench.bench.definition.ChartSpec;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.reafum.ApproximatePattern;
import org.hopsbench.mine.shape.ShapeBuilder;
import org.hopsbench.mine.shape.ShapeText;

/** Draws patterns with their variations, a family to a row. */
public final class VariationSheet {
    private VariationSheet() {}

    /** The patterns from the first id on, each followed by its most common variations. */
    public static String svg(List<ApproximatePattern> patterns, int firstId, String title) {
        List<List<PatternSheet.Tile>> rows = new ArrayList<>();
        for (int id = firstId; id < patterns.size(); id++) {
            ApproximatePattern pattern = patterns.get(id);
            List<PatternSheet.Tile> row = new ArrayList<>();
            row.add(new PatternSheet.Tile(
                    pattern.graph(),
                    pattern.text(),
                    "id " + id + ", support " + pattern.support() + ", unedited in " + pattern.exactSupport()));
            pattern.variations().stream()
                    .limit(PatternSheet.COLUMNS - 1)
                    .forEach(alike -> row.add(new PatternSheet.Tile(
                            alike.get(0).form(),
                            alike.get(0).text(),
                            Numbers.counted(alike.get(0).edits(), "edit") + ", in "
                                    + Numbers.counted(alike.size(), "graph"))));
            rows.add(row);
        }
        return PatternSheet.svg(rows, title);
    }

    /** A chart whose rows hold a {@code pattern} each, under the caption in the chart's series. Empty without any. */
    static Optional<String> svg(ChartSpec chart, StoredExperiment stored) {
        List<Row> drawn = chart.quantity().scope(stored.rows()).stream()
                .filter(row -> row.matches(chart.quantity().where())
                        && !row.get("pattern").isEmpty())
                .toList();
        List<List<PatternSheet.Tile>> rows =
                StoredExperiment.grouped(drawn, List.of("repetition", chart.panels())).values().stream()
                        .map(family -> family.stream()
                                .map(row -> new PatternSheet.Tile(
                                        parse(row.get("pattern"), stored.id()),
                                        row.get("pattern"),
                                        row.get(chart.series())))
                                .toList())
                        .toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(PatternSheet.svg(rows, chart.title()));
    }

    /** The inverse of {@link FrequentPattern#text}. */
    private static Graph parse(String text, String experiment) {
        List<String> names = new ArrayList<>();
        ToIntFunction<String> number = name -> {
            names.add(name);
            return names.indexOf(name);
        };
        ShapeBuilder sketch = new ShapeBuilder();
        try {
            ShapeText.draw(text, sketch, number, number);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    experiment + ": '" + text
                            + "' in its measurements is no pattern in canonical form; restore the file or run the experiment again",
                    e);
        }
        return sketch.shape().graph(names::get, names::get);
    }
}
