package org.hopsbench.bench.report.chart;

import java.util.List;
import java.util.Optional;
import org.hopsbench.bench.canvas.Drawing;
import org.hopsbench.bench.definition.ChartKind;
import org.hopsbench.bench.definition.ChartSpec;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.setting.Key;

/** A kind of chart with the quantity along y, in series and panels. It decides what happens along x. */
abstract class FigureKind implements ChartKind {
    static final Key<Column<?>> X =
            ChartSpec.columnKey("x", "The column along the horizontal axis").withDefault(Columns.DATASET);
    static final Key<String> X_TITLE =
            Key.of("x-title", "TEXT", text -> text, "The title of that axis. Lines take the column's name by default");
    static final Key<Column<?>> BY = ChartSpec.columnKey(
            "by", "Where x is measured, such as `seconds`: the column whose values get a point each, at their mean x");
    static final Key<Column<?>> SERIES =
            ChartSpec.columnKey("series", "The column that gives the colour").withDefault(Columns.ALGORITHM);
    static final Key<Column<?>> PANELS = ChartSpec.columnKey("panels", "A column whose values get a panel each");
    static final Key<Column<?>> EACH = ChartSpec.columnKey("each", "A column whose values get a thin line each");
    static final Key<Boolean> LOG_X =
            Key.flag("log-x", "A logarithmic x axis, which leaves out 0. It has no effect on categories");
    static final Key<Boolean> LOG_Y =
            Key.flag("log-y", "A logarithmic y axis. If it leaves out a 0, the caption says so");
    static final Key<Double> BASELINE = Key.of(
                    "baseline",
                    "X",
                    text -> Numbers.parse(text)
                            .orElseThrow(() -> new IllegalArgumentException("give a number such as 0.5")),
                    "Where a linear y axis starts, unless a value lies below")
            .withDefault(0.0);

    @Override
    public void check(ChartSpec chart) {
        if (chart.get(LOG_Y) && chart.settings().has(BASELINE)) {
            throw BASELINE.fault("a logarithmic axis starts at a power of ten; remove 'baseline' or 'log-y'");
        }
    }

    @Override
    public Optional<Drawing> draw(ChartSpec chart, Data data) {
        Figure figure = new Figure(this, chart, data);
        return figure.panels.isEmpty() ? Optional.empty() : Optional.of(FigureLayout.of(figure));
    }

    /** Where the point of these rows lies along x; not a number if nowhere. */
    abstract double position(Figure figure, List<Row> rows);

    abstract Axis xAxis(Figure figure, Figure.Panel panel, double pixels);

    /** Whether a line joins the points, and a band their quartiles. Else each has a bar. */
    abstract boolean joinsPoints();
}
