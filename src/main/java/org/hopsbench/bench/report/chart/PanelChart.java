package org.hopsbench.bench.report.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.hopsbench.bench.canvas.Canvas;
import org.hopsbench.bench.canvas.TextStyle;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** One panel of a figure. XChart plots the curves, and the axes are drawn around them. */
final class PanelChart {
    private static final int TOP = 26;
    private static final int RIGHT = 14;
    private static final int BESIDE_LABELS = 36;
    private static final Color GRID = new Color(0xE8E8E8);
    private static final Color NONE = new Color(0, true);

    private final Canvas canvas;
    private final Figure figure;
    private final double foot;
    private final XYChart chart = new XYChart(1, 1);

    private PanelChart(Canvas canvas, Figure figure, Axis x, Axis y) {
        this.canvas = canvas;
        this.figure = figure;
        foot = y.min();
        XYStyler styler = chart.getStyler();
        styler.setChartBackgroundColor(NONE).setPlotBackgroundColor(NONE).setPlotBorderVisible(false);
        styler.setLegendVisible(false).setChartTitleVisible(false).setChartPadding(0);
        styler.setAxisTitlesVisible(false).setAxisTicksVisible(false).setPlotGridLinesVisible(false);
        styler.setPlotMargin(0).setPlotContentSize(Axis.CONTENT);
        styler.setXAxisLogarithmic(x.log()).setXAxisMin(x.min()).setXAxisMax(x.max());
        styler.setYAxisLogarithmic(y.log()).setYAxisMin(y.min()).setYAxisMax(y.max());
    }

    static void paint(Canvas canvas, Figure figure, Figure.Panel panel, int width, int height) {
        Axis y = figure.yAxis(panel);
        int left = BESIDE_LABELS + (int) TickLabels.widest(y.ticks().stream().map(Axis.Tick::label));
        int across = width - left - RIGHT;
        Axis x = figure.kind.xAxis(figure, panel, across);
        TickLabels labels = new TickLabels(x, across);
        int down = height - TOP - (int) labels.height();
        canvas.group(left, TOP, "", () -> {
            canvas.text(panel.title(), across / 2.0, -7, TextStyle.CENTRED.sized(13, true));
            canvas.text(y.title(), 22 - left, down / 2.0, TextStyle.PLAIN.anchored(TextStyle.Anchor.MIDDLE, -90));
            labels.paint(canvas, down);
            x.ticks().stream()
                    .filter(Axis.Tick::ruled)
                    .mapToDouble(tick -> across * x.share(tick.value()))
                    .forEach(at -> canvas.line(at, 0, at, down, GRID));
            for (Axis.Tick tick : y.ticks()) {
                double at = down * (1 - y.share(tick.value()));
                canvas.line(0, at, across, at, GRID);
                canvas.text(tick.label(), -6, at + 4, TickLabels.LEVEL.anchored(TextStyle.Anchor.END, 0));
            }
            canvas.stroke(new Rectangle2D.Double(0, 0, across, down), Color.LIGHT_GRAY, Canvas.THIN);
            new PanelChart(canvas, figure, x, y).plot(panel.curves(), across, down);
        });
    }

    /** A line through the points, which stays above the foot of the axis. */
    private XYSeries add(List<Figure.Point> points, Color colour, float width) {
        double[] xs = points.stream().mapToDouble(Figure.Point::x).toArray();
        double[] ys = points.stream().mapToDouble(at -> Math.max(foot, at.y())).toArray();
        XYSeries series = chart.addSeries("" + chart.getSeriesCollection().size(), xs, ys);
        series.setMarker(SeriesMarkers.NONE).setLineColor(colour).setLineStyle(new BasicStroke(width));
        return series;
    }

    private void plot(List<Figure.Curve> curves, int width, int height) {
        if (figure.hasSpread()) {
            curves.stream()
                    .filter(curve -> curve.role() == Figure.Role.MEASURED)
                    .forEach(this::addSpread);
        }
        curves.forEach(this::addCurve);
        chart.paint(new Relay(), width, height);
    }

    private void addSpread(Figure.Curve curve) {
        List<Figure.Point> band = new ArrayList<>();
        for (Figure.Point point : curve.points()) {
            Figure.Point low = new Figure.Point(point.x(), point.low());
            Figure.Point high = new Figure.Point(point.x(), point.high());
            band.add(0, low);
            band.add(high);
            if (!figure.kind.joinsPoints()) {
                add(List.of(low, high), curve.look().faint(110), 3);
            }
        }
        if (figure.kind.joinsPoints()) {
            add(band, NONE, 0)
                    .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
                    .setFillColor(curve.look().faint(30));
        }
    }

    private void addCurve(Figure.Curve curve) {
        SeriesStyle look = curve.look();
        if (curve.role() == Figure.Role.SINGLE) {
            add(curve.points(), look.faint(70), 0.6f);
            return;
        }
        boolean hollow = curve.role() == Figure.Role.PUBLISHED;
        add(curve.points(), !hollow && figure.kind.joinsPoints() ? look.colour() : NONE, 2)
                .setMarker(new Marker() {
                    @Override
                    public void paint(Graphics2D graphics, double atX, double atY, int size) {
                        look.mark(canvas, atX, atY, 8, hollow);
                    }
                });
    }

    /** Hands on to the canvas what XChart draws. */
    private final class Relay extends VectorGraphics2D {
        @Override
        public void draw(Shape shape) {
            if (getColor().getAlpha() > 0) {
                canvas.stroke(shape, getColor(), (BasicStroke) getStroke());
            }
        }

        @Override
        public void fill(Shape shape) {
            if (getColor().getAlpha() > 0) {
                canvas.fill(shape, getColor());
            }
        }
    }
}
