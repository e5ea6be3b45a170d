package org.hopsbench.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hopsbench.bench.definition.ChartSpec;
import org.hopsbench.bench.definition.Claim;
import org.hopsbench.bench.definition.Statistic;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.text.Numbers;

/**
 * The numbers of a chart, before anything is drawn.
 *
 * @param categories the names along x in a chart of points, where x is a position in this list
 * @param cutShort whether some time is only a lower bound
 * @param hidesAZero whether some point has no place on the logarithmic y axis
 */
record Figure(
        ChartSpec spec,
        List<String> series,
        List<String> categories,
        List<Panel> panels,
        boolean cutShort,
        boolean hidesAZero) {
    /** One plot of the figure. */
    record Panel(String title, List<Curve> curves) {}

    /** What a curve shows. */
    enum Role {
        MEASURED,
        SINGLE,
        PUBLISHED
    }

    /** Points in the order in which a line joins them. */
    record Curve(String series, Role role, List<Point> points) {}

    /** A value with the quartiles of the observations behind it. */
    record Point(double x, double y, double low, double high) {}

    static Figure of(ChartSpec spec, StoredExperiment stored) {
        // In a chart that does not go by algorithm, a guest gets series of its own.
        Set<String> guests = StoredExperiment.tellAlgorithmsApart(
                        List.of(spec.series(), spec.panels(), spec.x().column()))
                ? Set.of()
                : stored.guests();
        List<Row> rows = spec.quantity().scope(stored.rows()).stream()
                .filter(row ->
                        !row.isPlaceholder() && row.matches(spec.quantity().where()))
                .map(row -> guests.contains(row.get("algorithm"))
                        ? row.with(spec.series(), row.get("algorithm") + " " + row.get(spec.series()))
                        : row)
                .toList();
        Figure figure = new Figure(
                spec,
                distinct(rows, spec.series()),
                spec.kind() == ChartSpec.Kind.POINTS ? distinct(rows, spec.x().column()) : List.of(),
                new ArrayList<>(),
                spec.quantity().isCutShort(rows),
                spec.logY()
                        && StoredExperiment.grouped(rows, List.of(spec.panels(), spec.series(), spec.by()))
                                .values()
                                .stream()
                                .anyMatch(group -> spec.quantity().values(group).length > 0
                                        && spec.quantity().of(group) == 0));
        StoredExperiment.grouped(rows, List.of(spec.panels())).forEach((key, group) -> {
            List<Curve> curves = figure.curves(
                    group,
                    stored.isSmokeTest(spec.quantity())
                            ? List.of()
                            : stored.definition().presentation().claims());
            if (!curves.isEmpty()) {
                figure.panels().add(new Panel(key.get(spec.panels()), curves));
            }
        });
        return figure;
    }

    boolean has(Role role) {
        return panels.stream().flatMap(panel -> panel.curves().stream()).anyMatch(curve -> curve.role() == role);
    }

    /** The series that have something to show. */
    List<String> legend() {
        return series.stream()
                .filter(name -> panels.stream()
                        .flatMap(panel -> panel.curves().stream())
                        .anyMatch(curve -> curve.series().equals(name)))
                .toList();
    }

    String caption() {
        String statistic = switch (spec.quantity().statistic()) {
            case SD -> "standard deviation";
            case GEOMEAN -> "geometric mean";
            default -> spec.quantity().statistic().toString();
        };
        return "Filled markers: " + statistic
                + (spec.by().equals(spec.x().column()) ? "." : ", one per value of " + spec.by() + ".")
                + (hasSpread()
                        ? (spec.kind() == ChartSpec.Kind.LINES ? " Bands" : " Bars")
                                + ": middle half of the observations."
                        : "")
                + (has(Role.SINGLE) ? " Thin lines: one per " + spec.each() + "." : "")
                + (has(Role.PUBLISHED) ? " Hollow markers: claimed values." : "")
                + (hidesAZero ? " Values of 0 are not drawn." : "")
                + (cutShort ? " Stopped runs count up to their stop." : "");
    }

    /** Quartiles say something about a mean or a median only, and thin lines show the spread themselves. */
    boolean hasSpread() {
        return spec.each().isEmpty()
                && List.of(Statistic.MEAN, Statistic.GEOMEAN, Statistic.MEDIAN)
                        .contains(spec.quantity().statistic())
                && panels.stream()
                        .flatMap(panel -> panel.curves().stream())
                        .flatMap(curve -> curve.points().stream())
                        .anyMatch(point -> point.low() < point.high());
    }

    private List<Curve> curves(List<Row> rows, List<Claim> claims) {
        List<Curve> curves = new ArrayList<>();
        StoredExperiment.grouped(rows, List.of(spec.series())).forEach((key, group) -> {
            String name = key.get(spec.series());
            if (!spec.each().isEmpty()) {
                StoredExperiment.grouped(group, List.of(spec.each()))
                        .values()
                        .forEach(single -> curves.add(new Curve(name, Role.SINGLE, points(single))));
            }
            curves.add(new Curve(name, Role.MEASURED, points(group)));
            curves.add(new Curve(name, Role.PUBLISHED, published(group, claims)));
        });
        curves.removeIf(curve -> curve.points().isEmpty());
        return curves;
    }

    private List<Point> points(List<Row> rows) {
        Stream<Point> points = StoredExperiment.grouped(rows, List.of(spec.by())).values().stream()
                .filter(group -> spec.quantity().values(group).length > 0)
                .map(group -> {
                    double[] values = spec.quantity().values(group);
                    // The quartiles of a yes or no say nothing.
                    if (Arrays.stream(values).allMatch(value -> value == 0 || value == 1)) {
                        double share = spec.quantity().of(group);
                        return new Point(position(group), share, share, share);
                    }
                    return new Point(
                            position(group),
                            spec.quantity().of(group),
                            Statistic.quantile(values, 0.25),
                            Statistic.quantile(values, 0.75));
                });
        // A measured x is noisy, so such points are joined in the order in which they were measured.
        return drawable(
                spec.by().equals(spec.x().column()) ? points.sorted(Comparator.comparingDouble(Point::x)) : points);
    }

    /** The published values of those claims whose rows all fall on one point of this curve. */
    private List<Point> published(List<Row> rows, List<Claim> claims) {
        return drawable(claims.stream()
                .filter(claim -> claim.quantity().equals(spec.quantity())
                        && !claim.published().isEmpty())
                .flatMap(claim -> {
                    Collection<List<Row>> places = StoredExperiment.grouped(
                                    rows.stream()
                                            .filter(row -> row.matches(claim.where()))
                                            .toList(),
                                    List.of(spec.by()))
                            .values();
                    double value = Numbers.parse(claim.published()).orElseThrow();
                    return places.size() == 1
                            ? places.stream().map(place -> new Point(position(place), value, value, value))
                            : Stream.empty();
                }));
    }

    private double position(List<Row> rows) {
        return spec.by().equals(spec.x().column())
                ? position(rows.get(0))
                : rows.stream().mapToDouble(this::position).average().orElseThrow();
    }

    private double position(Row row) {
        return categories.isEmpty()
                ? row.number(spec.x().column()).orElse(Double.NaN)
                : categories.indexOf(row.get(spec.x().column()));
    }

    /** A logarithmic axis has no place for 0. */
    private List<Point> drawable(Stream<Point> points) {
        return points.filter(point -> Double.isFinite(point.x())
                        && Double.isFinite(point.y())
                        && (point.y() > 0 || !spec.logY())
                        && (point.x() > 0 || !logX()))
                .toList();
    }

    boolean logX() {
        return spec.x().log() && categories.isEmpty();
    }

    private static List<String> distinct(List<Row> rows, String column) {
        return rows.stream().map(row -> row.get(column)).distinct().toList();
    }
}
