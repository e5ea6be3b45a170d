package org.hopsbench.bench.compare;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.report.Canvas;
import org.hopsbench.bench.report.StoredExperiment;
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
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Map<String, Color> COLOURS = Map.of(
            Verdict.WORSE.toString(), new Color(0xD55E00),
            Verdict.BETTER.toString(), new Color(0x009E73),
            Verdict.SAME.toString(), new Color(0x0072B2));

    private final Comparison comparison;
    private final List<String> keys;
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
                comparison.table().rows().stream().filter(rows::contains).toList(), List.of("metric"));
        lines = rows.size() + metrics.size();
        FontMetrics sizes = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
                .createGraphics()
                .getFontMetrics(FONT);
        left = 3 * MARGIN
                + Math.max(
                        230,
                        rows.stream()
                                .mapToInt(row -> sizes.stringWidth(label(row)))
                                .max()
                                .orElse(0));
        double farthest = rows.stream()
                .flatMapToDouble(row -> row.number("ratio").stream())
                .map(ratio -> Math.max(ratio, 1 / ratio))
                .max()
                .orElse(1);
        reach = farthest < 1.4 ? 1.5625 : farthest < 3.5 ? 4 : 16;
    }

    public static Canvas of(Comparison comparison) {
        ForestPlot plot = new ForestPlot(comparison);
        return new Canvas(plot.left + PLOT_WIDTH + VERDICT_WIDTH, TOP + plot.lines * LINE + BOTTOM, plot::paint);
    }

    private void paint(Graphics2D graphics) {
        graphics.setFont(FONT.deriveFont(Font.BOLD, 15));
        graphics.drawString(comparison.current() + " against " + comparison.old(), MARGIN, 24);
        graphics.setFont(FONT);
        graphics.drawString(
                comparison.tally()
                        + (comparison.table().rows().size() > MOST_LINES
                                ? "; the first " + MOST_LINES + " in this order"
                                : ""),
                MARGIN,
                44);
        paintAxis(graphics);
        int y = TOP + LINE / 2;
        for (Map.Entry<Row, List<Row>> metric : metrics.entrySet()) {
            graphics.setColor(Color.BLACK);
            graphics.setFont(FONT.deriveFont(Font.BOLD));
            graphics.drawString(heading(metric.getKey().get("metric")), MARGIN, y + 4);
            graphics.setFont(FONT);
            y += LINE;
            for (Row row : metric.getValue()) {
                paintRow(graphics, row, y);
                y += LINE;
            }
        }
    }

    private void paintAxis(Graphics2D graphics) {
        int bottom = TOP + lines * LINE;
        for (int tick = -2; tick <= 2; tick++) {
            double ratio = Math.pow(reach, tick / 2.0);
            graphics.setColor(tick == 0 ? Color.GRAY : new Color(0xE0E0E0));
            graphics.draw(new Line2D.Double(x(ratio), TOP, x(ratio), bottom));
            centre(graphics, Numbers.brief(ratio), x(ratio), bottom + 16);
        }
        centre(graphics, "New over old, with intervals that hold together at 95%", x(1), bottom + 38);
    }

    private void paintRow(Graphics2D graphics, Row row, int y) {
        graphics.setColor(Color.BLACK);
        graphics.drawString(label(row), 2 * MARGIN, y + 4);
        graphics.setColor(COLOURS.getOrDefault(row.get("verdict"), Color.GRAY));
        graphics.drawString(ComparisonText.ratio(row, "ratio"), left + PLOT_WIDTH + MARGIN, y + 4);
        graphics.drawString(row.get("verdict"), left + PLOT_WIDTH + 5 * MARGIN, y + 4);
        graphics.setStroke(new BasicStroke(2));
        if (row.number("ci_low").isPresent()) {
            graphics.draw(new Line2D.Double(
                    x(row.number("ci_low").orElseThrow()),
                    y,
                    x(row.number("ci_high").orElse(reach)),
                    y));
        }
        row.number("ratio").ifPresent(ratio -> graphics.fill(new Ellipse2D.Double(x(ratio) - 4, y - 4, 8, 8)));
    }

    /** What lies beyond the axis is drawn at its end. */
    private double x(double ratio) {
        return left + PLOT_WIDTH / 2.0 * (1 + Math.max(-1, Math.min(1, Math.log(ratio) / Math.log(reach))));
    }

    private String label(Row row) {
        return StringUtils.abbreviateMiddle(
                keys.stream().map(row::get).filter(field -> !field.isEmpty()).collect(Collectors.joining(", ")),
                "…",
                LONGEST_LABEL);
    }

    private static String heading(String name) {
        return name
                + Arrays.stream(Metric.values())
                        .filter(metric -> metric.toString().equals(name))
                        .map(metric -> switch (metric.goal()) {
                            case HIGH -> " (higher is better)";
                            case LOW -> " (lower is better)";
                            case ONE -> " (estimate over count)";
                        })
                        .collect(Collectors.joining());
    }

    private static void centre(Graphics2D graphics, String text, double x, int baseline) {
        graphics.setColor(Color.BLACK);
        graphics.drawString(text, (int) x - graphics.getFontMetrics().stringWidth(text) / 2, baseline);
    }
}
