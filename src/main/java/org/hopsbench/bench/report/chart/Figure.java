package org.hopsbench.bench.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hopsbench.bench.definition.ChartKind;
import org.hopsbench.bench.definition.ChartSpec;
import org.hopsbench.bench.definition.Claim;
import org.hopsbench.bench.definition.Quantity;
import org.hopsbench.bench.definition.Statistic;
import org.hopsbench.bench.report.StoredExperiment;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Unanswered;
import org.hopsbench.core.Status;
import org.hopsbench.internal.text.Numbers;

/** The numbers of a chart, before anything is drawn. */
final class Figure {
    private static final int Y_PARTS = 8;

    final FigureKind kind;
    final ChartSpec spec;
    final Column<?> x;
    final Column<?> series;
    final List<Panel> panels = new ArrayList<>();

    private final Quantity quantity;
    private final Column<?> by;
    private final Column<?> panel;
    private final boolean logY;
    private final List<Row> rows;
    private final Map<Column<?>, List<String>> values = new HashMap<>();
    private final Map<String, SeriesStyle> looks;

    /** One plot of the figure. */
    record Panel(String title, List<Curve> curves) {
        Stream<Point> points() {
            return curves.stream().flatMap(curve -> curve.points().stream());
        }
    }

    /** What a curve shows. */
    enum Role {
        MEASURED,
        SINGLE,
        PUBLISHED
    }

    /** Points in the order in which a line joins them. */
    record Curve(String series, SeriesStyle look, Role role, List<Point> points) {}

    /** A value with the quartiles of the observations behind it. */
    record Point(double x, double y, double low, double high) {
        Point(double x, double y) {
            this(x, y, y, y);
        }
    }

    Figure(FigureKind kind, ChartSpec spec, ChartKind.Data data) {
        this.kind = kind;
        this.spec = spec;
        quantity = spec.quantity();
        x = spec.column(FigureKind.X);
        by = spec.settings().has(FigureKind.BY) ? spec.column(FigureKind.BY) : x;
        series = spec.column(FigureKind.SERIES);
        panel = spec.column(FigureKind.PANELS);
        logY = spec.get(FigureKind.LOG_Y);
        // In a chart that does not go by algorithm, a guest gets series of its own.
        boolean apart = StoredExperiment.tellAlgorithmsApart(List.of(series, panel, x));
        rows = data.rows().stream()
                .map(row -> !apart && data.guests().contains(row.text(Columns.ALGORITHM))
                        ? row.withText(series, row.text(Columns.ALGORITHM) + " " + row.text(series))
                        : row)
                .toList();
        looks = SeriesStyle.of(values(series), series, quantity.measure().mines());
        grouped(rows, panel)
                .forEach((key, group) -> panels.add(new Panel(key.text(panel), curves(group, data.claims()))));
        panels.removeIf(plot -> plot.curves().isEmpty());
    }

    /** In order of first appearance. */
    List<String> values(Column<?> column) {
        return values.computeIfAbsent(
                column,
                key -> observed(rows).stream()
                        .map(row -> row.text(key))
                        .distinct()
                        .toList());
    }

    /** A curve of each series that has something to show. */
    List<Curve> legend() {
        return values(series).stream()
                .flatMap(name ->
                        curves().filter(curve -> curve.series().equals(name)).limit(1))
                .toList();
    }

    String caption() {
        String statistic = switch (quantity.statistic()) {
            case SD -> "standard deviation";
            case GEOMEAN -> "geometric mean";
            default -> quantity.statistic().toString();
        };
        boolean hidesAZero = logY
                && grouped(rows, panel, series, by).values().stream()
                        .anyMatch(group -> quantity.values(group).length > 0 && quantity.of(group) == 0);
        boolean stopped = quantity.isCutShort(
                rows.stream().filter(row -> row.is(Status.TIMEOUT)).toList());
        boolean missing = !Double.isNaN(quantity.worst())
                && rows.stream().anyMatch(row -> Unanswered.is(row) && !Unanswered.isMeasured(row, quantity.column()));
        return "Filled markers: " + statistic
                + (by.equals(x) ? "." : ", one per value of " + by + ".")
                + (hasSpread() ? (kind.joinsPoints() ? " Bands" : " Bars") + ": middle half of the observations." : "")
                + (has(Role.SINGLE) ? " Thin lines: one per " + spec.column(FigureKind.EACH) + "." : "")
                + (has(Role.PUBLISHED) ? " Hollow markers: claimed values." : "")
                + (hidesAZero ? " Values of 0 are not drawn." : "")
                + (stopped ? " Stopped runs count up to their stop." : "")
                + (missing ? " Missing answers count as the worst." : "");
    }

    /** Quartiles say something about a mean or a median only, and thin lines show the spread themselves. */
    boolean hasSpread() {
        return !spec.settings().has(FigureKind.EACH)
                && List.of(Statistic.MEAN, Statistic.GEOMEAN, Statistic.MEDIAN).contains(quantity.statistic())
                && panels.stream().flatMap(Panel::points).anyMatch(point -> point.low() < point.high());
    }

    /** Panels of different datasets have scales of their own. Other panels are there to be compared. */
    Axis yAxis(Panel plot) {
        List<Panel> sharing = panel.equals(Columns.DATASET) ? List.of(plot) : panels;
        boolean spread = hasSpread();
        DoubleSummaryStatistics extent = sharing.stream()
                .flatMap(Panel::points)
                .flatMapToDouble(at -> spread ? DoubleStream.of(at.y(), at.low(), at.high()) : DoubleStream.of(at.y()))
                .filter(value -> value > 0 || !logY)
                .summaryStatistics();
        double max = extent.getMax();
        double foot =
                logY ? Axis.powerBelow(extent.getMin()) : Math.min(spec.get(FigureKind.BASELINE), extent.getMin());
        double top =
                logY ? Math.pow(10, Math.ceil(Math.log10(max))) : max > foot ? max + 0.03 * (max - foot) : foot + 1;
        return Axis.of(quantity.title(), foot, Math.min(top, Double.MAX_VALUE), logY, Y_PARTS);
    }

    private boolean has(Role role) {
        return curves().anyMatch(curve -> curve.role() == role);
    }

    private Stream<Curve> curves() {
        return panels.stream().flatMap(plot -> plot.curves().stream());
    }

    private List<Curve> curves(List<Row> plot, List<Claim> claims) {
        List<Curve> curves = new ArrayList<>();
        grouped(plot, series).forEach((key, group) -> {
            String name = key.text(series);
            SeriesStyle look = Objects.requireNonNull(looks.get(name));
            if (spec.settings().has(FigureKind.EACH)) {
                for (List<Row> single :
                        grouped(group, spec.column(FigureKind.EACH)).values()) {
                    curves.add(new Curve(name, look, Role.SINGLE, points(single)));
                }
            }
            curves.add(new Curve(name, look, Role.MEASURED, points(group)));
            Stream<Point> claimed = claims.stream().flatMap(claim -> published(group, claim));
            curves.add(new Curve(name, look, Role.PUBLISHED, drawable(claimed)));
        });
        curves.removeIf(curve -> curve.points().isEmpty());
        return curves;
    }

    private List<Point> points(List<Row> curve) {
        Stream<Point> points = grouped(curve, by).values().stream()
                .filter(group -> quantity.values(group).length > 0)
                .map(this::point);
        // A measured x is noisy, so such points are joined in the order in which they were measured.
        return drawable(by.equals(x) ? points.sorted(Comparator.comparingDouble(Point::x)) : points);
    }

    private Point point(List<Row> group) {
        double[] all = quantity.values(group);
        double at = kind.position(this, observed(group));
        double y = quantity.of(group);
        // The quartiles of a yes or no say nothing.
        return Arrays.stream(all).allMatch(value -> value == 0 || value == 1)
                ? new Point(at, y)
                : new Point(at, y, Statistic.quantile(all, 0.25), Statistic.quantile(all, 0.75));
    }

    /** The claim's published value, if its rows all fall on one point of this curve. */
    private Stream<Point> published(List<Row> curve, Claim claim) {
        if (!claim.quantity().equals(quantity) || claim.published().isEmpty()) {
            return Stream.empty();
        }
        List<Row> claimed = observed(curve).stream()
                .filter(row -> row.matches(claim.where()))
                .toList();
        double value = Numbers.parse(claim.published()).orElseThrow();
        return grouped(claimed, by).size() == 1
                ? Stream.of(new Point(kind.position(this, claimed), value))
                : Stream.empty();
    }

    /** A cell that gave no observations counts in every group that it could have been in. */
    private static Map<Row, List<Row>> grouped(List<Row> rows, Column<?>... columns) {
        Map<Row, List<Row>> groups = StoredExperiment.grouped(observed(rows), columns);
        List<Row> silent = rows.stream().filter(Row::isPlaceholder).toList();
        groups.forEach((key, group) ->
                silent.stream().filter(row -> row.couldMatch(key)).forEach(group::add));
        return groups;
    }

    private static List<Row> observed(List<Row> rows) {
        return rows.stream().filter(row -> !row.isPlaceholder()).toList();
    }

    /** A logarithmic axis has no place for 0. */
    private List<Point> drawable(Stream<Point> points) {
        return points.filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                .filter(point -> point.y() > 0 || !logY)
                .toList();
    }
}
