package org.hopsbench.bench.report.chart;

import java.util.List;
import org.hopsbench.bench.table.Row;
import org.hopsbench.setting.Key;

/** Points over categories, in which the series stand side by side, with the spread as a bar. */
public final class PointsChart extends FigureKind {
    private static final double CATEGORY_WIDTH = 0.6;

    @Override
    public String name() {
        return "points";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(X, X_TITLE, SERIES, PANELS, EACH, BASELINE, LOG_X, LOG_Y);
    }

    @Override
    double position(Figure figure, List<Row> rows) {
        List<String> series = figure.values(figure.series);
        double within = (series.indexOf(rows.get(0).text(figure.series)) + 0.5) / series.size() - 0.5;
        return figure.values(figure.x).indexOf(rows.get(0).text(figure.x)) + CATEGORY_WIDTH * within;
    }

    @Override
    Axis xAxis(Figure figure, Figure.Panel panel, double pixels) {
        return Axis.of(figure.spec.settings().find(X_TITLE).orElse(""), figure.values(figure.x));
    }

    @Override
    boolean joinsPoints() {
        return false;
    }
}
