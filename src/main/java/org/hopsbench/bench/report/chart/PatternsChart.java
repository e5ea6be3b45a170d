package org.hopsbench.bench.report.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.hopsbench.bench.canvas.Drawing;
import org.hopsbench.bench.definition.ChartKind;
import org.hopsbench.bench.definition.ChartSpec;
import org.hopsbench.bench.definition.Measure;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.shape.ShapeBuilder;
import org.hopsbench.mine.shape.ShapeText;
import org.hopsbench.setting.Key;

/** A sheet of the patterns that a mining study stores in its rows. */
public final class PatternsChart implements ChartKind {
    private static final Key<Column<?>> CAPTION = FigureKind.SERIES.withHelp("The column that gives the captions");
    private static final Key<Column<?>> ROWS = FigureKind.PANELS.withHelp("A column whose values get a row each");

    @Override
    public String name() {
        return "patterns";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(CAPTION, ROWS);
    }

    @Override
    public void check(ChartSpec chart) {
        Measure measure = chart.quantity().measure();
        if (!measure.mines() || !measure.columns().contains(Columns.PATTERN)) {
            throw ChartSpec.KIND.fault("this measure stores no patterns to draw; use the study 'variations'");
        }
    }

    @Override
    public Optional<Drawing> draw(ChartSpec chart, Data data) {
        Map<Row, List<PatternSheet.Tile>> rows = new LinkedHashMap<>();
        for (Row row : data.rows()) {
            String text = row.text(Columns.PATTERN);
            if (!text.isEmpty()) {
                rows.computeIfAbsent(row.only(Columns.REPETITION, chart.column(ROWS)), key -> new ArrayList<>())
                        .add(new PatternSheet.Tile(parse(text, data), text, row.text(chart.column(CAPTION))));
            }
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(PatternSheet.of(List.copyOf(rows.values()), chart.title()));
    }

    /** The inverse of a pattern's canonical text. */
    private static Graph parse(String text, Data data) {
        List<String> names = new ArrayList<>();
        ToIntFunction<String> number = name -> {
            names.add(name);
            return names.indexOf(name);
        };
        ShapeBuilder builder = new ShapeBuilder();
        try {
            ShapeText.draw(text, builder, number, number);
        } catch (IllegalArgumentException e) {
            String fault = data.experiment() + ": '" + text + "' in its measurements is no pattern in canonical form";
            throw new InputException(fault + "; restore the file or run the experiment again", e);
        }
        return builder.shape().graph(names::get, names::get);
    }
}
