package org.hopsbench.bench.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hopsbench.bench.definition.ChartSpec;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.setting.Key;

/** Lines over numbers, with the spread as a band. */
public final class LinesChart extends FigureKind {
    private static final int PIXELS_PER_TICK = 45;

    @Override
    public String name() {
        return "lines";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(X, X_TITLE, BY, SERIES, PANELS, EACH, BASELINE, LOG_X, LOG_Y);
    }

    @Override
    public void check(ChartSpec chart) {
        Column<?> x = chart.column(X);
        if (chart.quantity().measure().values(x).stream()
                .anyMatch(value -> Numbers.parse(value).isEmpty())) {
            throw X.fault("lines need numbers along x, and '" + x + "' holds names; use kind = \"points\"");
        }
        super.check(chart);
    }

    @Override
    double position(Figure figure, List<Row> rows) {
        double mean = rows.stream()
                .mapToDouble(row -> row.number(figure.x).orElse(Double.NaN))
                .average()
                .orElseThrow();
        return mean > 0 || !figure.spec.get(LOG_X) ? mean : Double.NaN;
    }

    @Override
    Axis xAxis(Figure figure, Figure.Panel panel, double pixels) {
        DoubleSummaryStatistics extent =
                panel.points().mapToDouble(Figure.Point::x).summaryStatistics();
        String title = figure.spec.settings().find(X_TITLE).orElse(figure.x.name());
        return Axis.of(title, extent.getMin(), extent.getMax(), figure.spec.get(LOG_X), pixels / PIXELS_PER_TICK);
    }

    @Override
    boolean joinsPoints() {
        return true;
    }
}
