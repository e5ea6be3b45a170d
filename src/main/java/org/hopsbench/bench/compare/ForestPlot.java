package org.hopsbench.bench.compare;

import static org.hopsbench.bench.compare.Comparison.METRIC;
import static org.hopsbench.bench.compare.Comparison.RATIO;
import static org.hopsbench.bench.compare.Comparison.VERDICT;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.canvas.Canvas;
import org.hopsbench.bench.canvas.Drawing;
import org.hopsbench.bench.canvas.TextStyle;
import org.hopsbench.bench.report.StoredExperiment;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.text.Numbers;

/** A comparison's ratios with their intervals, a line each, grouped by metric on one logarithmic axis. */
public final class ForestPlot {
    private static final int MOST_LINES = 200;
    private static final int LONGEST_LABEL = 70;
    private static final int LINE = 18;
    private static final int TOP = 62;
    private static final int BOTTOM = 52;
    private static final int MARGIN = 14;
    private static final int PLOT_WIDTH = 420;
    private static final int VERDICT_WIDTH = 170;
    private static final Map<String, Color> COLOURS = Map.of(
            Verdict.WORSE.toString(), new Color(0xD55E00),
            Verdict.BETTER.toString(), new Color(0x009E73),
            Verdict.SAME.toString(), new Color(0x0072B2));

    private final Comparison comparison;
    private final List<Column<?>> keys;
    private final Map<Row, List<Row>> metrics;
    private final int lines;
    private final int left;

    /** The axis runs from 1 / reach to reach. */
    private final double reach;

    private ForestPlot(Comparison comparison) {
        this.comparison = comparison;
        keys = ComparisonText.telling(comparison);
        List<Row> rows = Arrays.stream(Verdict.values())
                .flatMap(verdict -> comparison.rows(verdict).stream())
                .limit(MOST_LINES)
                .toList();
        metrics = StoredExperiment.grouped(
                comparison.table().rows().stream().filter(rows::contains).toList(), METRIC);
        lines = rows.size() + metrics.size();
        left = 3 * MARGIN
                + (int) rows.stream()
                        .map(this::label)
                        .mapToDouble(TextStyle.PLAIN::width)
                        .reduce(230, Math::max);
        double farthest = rows.stream()
                .flatMapToDouble(row -> row.number(RATIO).stream())
                .map(ratio -> Math.max(ratio, 1 / ratio))
                .max()
                .orElse(1);
        reach = farthest < 1.4 ? 1.5625 : farthest < 3.5 ? 4 : 16;
    }

    public static Drawing of(Comparison comparison) {
        ForestPlot plot = new ForestPlot(comparison);
        return new Drawing(plot.left + PLOT_WIDTH + VERDICT_WIDTH, TOP + plot.lines * LINE + BOTTOM, plot::paint);
    }

    private void paint(Canvas canvas) {
        canvas.text(comparison.current() + " against " + comparison.old(), MARGIN, 24, TextStyle.TITLE);
        String cut =
                comparison.table().rows().size() > MOST_LINES ? "; the first " + MOST_LINES + " in this order" : "";
        canvas.text(comparison.tally() + cut, MARGIN, 44, TextStyle.PLAIN);
        int bottom = TOP + lines * LINE;
        for (int tick = -2; tick <= 2; tick++) {
            double ratio = Math.pow(reach, tick / 2.0);
            canvas.line(x(ratio), TOP, x(ratio), bottom, tick == 0 ? Color.GRAY : new Color(0xE0E0E0));
            canvas.text(Numbers.brief(ratio), x(ratio), bottom + 16, TextStyle.CENTRED);
        }
        canvas.text("New over old, with intervals that hold together at 95%", x(1), bottom + 38, TextStyle.CENTRED);
        int y = TOP + LINE / 2;
        for (Map.Entry<Row, List<Row>> metric : metrics.entrySet()) {
            canvas.text(heading(metric.getKey().text(METRIC)), MARGIN, y + 4, TextStyle.PLAIN.sized(12, true));
            y += LINE;
            for (Row row : metric.getValue()) {
                paintRow(canvas, row, y);
                y += LINE;
            }
        }
    }

    private void paintRow(Canvas canvas, Row row, int y) {
        Color colour = COLOURS.getOrDefault(row.text(VERDICT), Color.GRAY);
        TextStyle coloured = TextStyle.PLAIN.coloured(colour);
        canvas.text(label(row), 2 * MARGIN, y + 4, TextStyle.PLAIN);
        canvas.text(ComparisonText.ratio(row, RATIO), left + PLOT_WIDTH + MARGIN, y + 4, coloured);
        canvas.text(row.text(VERDICT), left + PLOT_WIDTH + 5 * MARGIN, y + 4, coloured);
        double end = x(row.number(Comparison.HIGH).orElse(reach));
        row.number(Comparison.LOW)
                .ifPresent(low -> canvas.stroke(new Line2D.Double(x(low), y, end, y), colour, new BasicStroke(2)));
        row.number(RATIO).ifPresent(ratio -> canvas.fill(new Ellipse2D.Double(x(ratio) - 4, y - 4, 8, 8), colour));
    }

    /** What lies beyond the axis is drawn at its end. */
    private double x(double ratio) {
        return left + PLOT_WIDTH / 2.0 * (1 + Math.max(-1, Math.min(1, Math.log(ratio) / Math.log(reach))));
    }

    private String label(Row row) {
        return StringUtils.abbreviateMiddle(
                keys.stream().filter(row::has).map(row::text).collect(Collectors.joining(", ")), "…", LONGEST_LABEL);
    }

    private static String heading(String name) {
        return name
                + Metric.named(name)
                        .map(metric -> switch (metric.better()) {
                            case HIGHER -> " (higher is better)";
                            case LOWER -> " (lower is better)";
                            case NEITHER -> " (estimate over count)";
                        })
                        .orElse("");
    }
}
