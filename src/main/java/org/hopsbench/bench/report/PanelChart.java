package org.hopsbench.bench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** One panel of a figure as an XChart chart. */
final class PanelChart {
    private static final double CATEGORY_WIDTH = 0.6;

    private final Figure figure;
    private final XYChart chart;
    private final double floor;
    private int seriesAdded;

    private PanelChart(Figure figure, Figure.Panel panel, int width, int height) {
        this.figure = figure;
        chart = new XYChart(width, height);
        chart.setTitle(panel.title());
        chart.setXAxisTitle(figure.categories().isEmpty() ? figure.spec().x().title() : "");
        chart.setYAxisTitle(figure.spec().quantity().title());
        style(chart.getStyler());
        // Panels of different datasets have scales of their own. Other panels are there to be compared.
        List<Figure.Panel> sharing = figure.spec().panels().equals("dataset") ? List.of(panel) : figure.panels();
        DoubleSummaryStatistics extent = sharing.stream()
                .flatMap(other -> other.curves().stream())
                .flatMap(curve -> curve.points().stream())
                .flatMapToDouble(point -> figure.hasSpread()
                        ? DoubleStream.of(point.y(), point.low(), point.high())
                        : DoubleStream.of(point.y()))
                .filter(value -> value > 0 || !figure.spec().logY())
                .summaryStatistics();
        floor = figure.spec().logY()
                ? Math.pow(10, Math.floor(Math.log10(extent.getMin())))
                : Math.min(figure.spec().baseline(), extent.getMin());
        if (figure.logX()) {
            showAPowerOfTen(panel);
        }
        chart.getStyler().setYAxisMin(floor);
        chart.getStyler()
                .setYAxisMax(
                        figure.spec().logY()
                                ? Math.max(10 * floor, Math.pow(10, Math.ceil(Math.log10(extent.getMax()))))
                                : extent.getMax() > floor ? extent.getMax() * 1.03 : floor + 1);
    }

    static void paint(Graphics2D graphics, Figure figure, Figure.Panel panel, int width, int height) {
        PanelChart drawing = new PanelChart(figure, panel, width, height);
        if (figure.hasSpread()) {
            panel.curves().stream()
                    .filter(curve -> curve.role() == Figure.Role.MEASURED)
                    .forEach(drawing::addSpread);
        }
        panel.curves().forEach(drawing::addCurve);
        CategoryAxis names =
                new CategoryAxis(figure.categories(), figure.spec().x().title(), graphics, width);
        drawing.chart.paint(graphics, width, height - names.height());
        names.paint(drawing.chart::getScreenXFromChart, height);
    }

    /** XChart labels nothing else on a logarithmic axis. */
    private void showAPowerOfTen(Figure.Panel panel) {
        DoubleSummaryStatistics extent = panel.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Figure.Point::x)
                .summaryStatistics();
        double below = Math.pow(10, Math.floor(Math.log10(extent.getMin())));
        if (extent.getMax() < 10 * below) {
            chart.getStyler().setXAxisMin(below).setXAxisMax(10 * below);
        }
    }

    private void style(XYStyler styler) {
        styler.setChartBackgroundColor(Color.WHITE)
                .setLegendVisible(false)
                .setPlotBorderColor(Color.LIGHT_GRAY)
                .setLocale(Locale.ROOT)
                .setMarkerSize(8);
        styler.setChartTitleFont(new Font(Font.SANS_SERIF, Font.BOLD, 13));
        styler.setAxisTitleFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12))
                .setAxisTickLabelsFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
        styler.setPlotGridLinesColor(new Color(0xE8E8E8))
                .setPlotGridLinesStroke(new BasicStroke(1))
                .setPlotTicksMarksVisible(false);
        styler.setXAxisLogarithmic(figure.logX())
                .setYAxisLogarithmic(figure.spec().logY());
        styler.setYAxisTickLabelsFormattingFunction(PanelChart::tick);
        List<String> categories = figure.categories();
        if (categories.isEmpty()) {
            styler.setXAxisTickLabelsFormattingFunction(PanelChart::tick);
        } else {
            styler.setXAxisMin(-0.5)
                    .setXAxisMax(categories.size() - 0.5)
                    .setPlotGridVerticalLinesVisible(false)
                    .setXAxisTicksVisible(false);
        }
    }

    /** With more digits than a table has, or the ticks of a narrow axis would read alike. */
    static String tick(double value) {
        double size = Math.abs(value);
        return size >= 1e6 || (size != 0 && size < 1e-4)
                ? String.format(Locale.ROOT, "%.5e", value).replaceFirst("\\.?0*e\\+?(-?)0?", "e$1")
                : String.format(Locale.ROOT, "%,.8f", value + 0.0).replaceFirst("\\.?0+$", "");
    }

    private void addSpread(Figure.Curve curve) {
        SeriesStyle look = SeriesStyle.of(figure, curve.series());
        List<Figure.Point> points = curve.points();
        if (!figure.categories().isEmpty()) {
            for (Figure.Point point : points) {
                double x = x(curve, point);
                add(new double[] {x, x}, new double[] {Math.max(floor, point.low()), Math.max(floor, point.high())})
                        .setLineColor(look.faint(110))
                        .setLineStyle(new BasicStroke(3));
            }
            return;
        }
        // Out along the upper edge, and back along the lower.
        int n = points.size();
        XYSeries band = add(
                IntStream.range(0, 2 * n)
                        .mapToDouble(i -> points.get(Math.min(i, 2 * n - 1 - i)).x())
                        .toArray(),
                IntStream.range(0, 2 * n)
                        .mapToDouble(i -> Math.max(
                                floor,
                                i < n
                                        ? points.get(i).high()
                                        : points.get(2 * n - 1 - i).low()))
                        .toArray());
        band.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea).setFillColor(look.faint(30));
        band.setLineStyle(SeriesLines.NONE);
    }

    private void addCurve(Figure.Curve curve) {
        SeriesStyle look = SeriesStyle.of(figure, curve.series());
        XYSeries series = add(
                curve.points().stream().mapToDouble(point -> x(curve, point)).toArray(),
                curve.points().stream().mapToDouble(Figure.Point::y).toArray());
        if (curve.role() == Figure.Role.SINGLE) {
            series.setLineColor(look.faint(70)).setLineStyle(new BasicStroke(0.6f));
            return;
        }
        series.setMarker(look.marker(curve.role() == Figure.Role.PUBLISHED))
                .setMarkerColor(look.colour())
                .setLineColor(look.colour())
                .setLineStyle(new BasicStroke(2));
        if (curve.role() == Figure.Role.PUBLISHED || !figure.categories().isEmpty()) {
            series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        }
    }

    private XYSeries add(double[] x, double[] y) {
        XYSeries series = chart.addSeries(Integer.toString(seriesAdded++), x, y);
        series.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.SOLID);
        return series;
    }

    /** Within a category, the series stand side by side. */
    private double x(Figure.Curve curve, Figure.Point point) {
        int count = figure.series().size();
        return point.x()
                + (figure.categories().isEmpty()
                        ? 0
                        : CATEGORY_WIDTH * ((figure.series().indexOf(curve.series()) + 0.5) / count - 0.5));
    }
}
