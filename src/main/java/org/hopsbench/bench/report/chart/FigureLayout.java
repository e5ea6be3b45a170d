package org.hopsbench.bench.report.chart;

import java.awt.Color;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.WordUtils;
import org.hopsbench.bench.canvas.Drawing;
import org.hopsbench.bench.canvas.TextStyle;

/** A figure's panels under one title and one legend, and above its caption. */
final class FigureLayout {
    private static final int PANELS_PER_ROW = 3;
    private static final int WIDEST = 1080;
    private static final int SINGLE_WIDTH = 760;
    private static final int PANEL_HEIGHT = 330;
    private static final int LEGEND_TOP = 48;
    private static final int LINE = 18;
    private static final int MARGIN = 14;
    private static final int LETTER_WIDTH = 7;

    private FigureLayout() {}

    /** The figure must have a panel. */
    static Drawing of(Figure figure) {
        int rows = (figure.panels.size() - 1) / PANELS_PER_ROW + 1;
        int columns = (figure.panels.size() - 1) / rows + 1;
        int width = columns == 1 ? SINGLE_WIDTH : WIDEST;
        List<Figure.Curve> legend = figure.legend();
        List<Point> places = places(legend, width);
        String[] caption = WordUtils.wrap(figure.caption(), width / LETTER_WIDTH, "\n", true)
                .split("\n", -1);
        int top = places.get(places.size() - 1).y + 12;
        int foot = top + rows * PANEL_HEIGHT;
        return new Drawing(width, foot + caption.length * LINE + 8, canvas -> {
            canvas.text(figure.spec.title(), MARGIN, 24, TextStyle.TITLE);
            for (int i = 0; i < legend.size(); i++) {
                legend.get(i).look().mark(canvas, places.get(i).x + 6, places.get(i).y - 4, 10, false);
                canvas.text(legend.get(i).series(), places.get(i).x + 17, places.get(i).y, TextStyle.PLAIN);
            }
            for (int i = 0; i < caption.length; i++) {
                canvas.text(caption[i], MARGIN, foot + (i + 1) * LINE, TextStyle.PLAIN.coloured(Color.DARK_GRAY));
            }
            int each = width / columns;
            for (int i = 0; i < figure.panels.size(); i++) {
                Figure.Panel panel = figure.panels.get(i);
                int y = top + i / columns * PANEL_HEIGHT;
                canvas.group(
                        i % columns * each, y, "", () -> PanelChart.paint(canvas, figure, panel, each, PANEL_HEIGHT));
            }
        });
    }

    private static List<Point> places(List<Figure.Curve> legend, int width) {
        List<Point> places = new ArrayList<>();
        Point next = new Point(MARGIN, LEGEND_TOP);
        for (Figure.Curve curve : legend) {
            int room = (int) TextStyle.PLAIN.width(curve.series()) + 38;
            Point place = next.x > MARGIN && next.x + room > width ? new Point(MARGIN, next.y + LINE) : next;
            places.add(place);
            next = new Point(place.x + room, place.y);
        }
        return places;
    }
}
