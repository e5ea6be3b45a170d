package org.hopsbench.bench.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** A figure's panels under one title and one legend. */
final class Picture {
    private static final int PANELS_PER_ROW = 3;
    private static final int WIDEST = 1080;
    private static final int SINGLE_WIDTH = 760;
    private static final int PANEL_HEIGHT = 330;
    private static final int HEADER = 60;
    private static final int FOOTER = 26;
    private static final int MARGIN = 14;

    private static final int LEGEND_TOP = 44;
    private static final int LEGEND_LINE = 20;
    private static final int CAPTION_LINE = 16;

    private final Font plain = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private final Figure figure;

    /** Where each series' marker stands. */
    private final List<Point> legend = new ArrayList<>();

    private final List<String> caption = new ArrayList<>();

    private final int header;
    private final int columns;
    private final int width;
    private final int height;

    /** The figure must have a panel. */
    Picture(Figure figure) {
        this.figure = figure;
        int rows = (figure.panels().size() - 1) / PANELS_PER_ROW + 1;
        columns = (figure.panels().size() - 1) / rows + 1;
        width = columns == 1 ? SINGLE_WIDTH : WIDEST;
        int x = MARGIN + 6;
        int y = LEGEND_TOP;
        for (String series : figure.legend()) {
            int text = widthOf(series);
            if (!legend.isEmpty() && x + text + 2 * MARGIN > width) {
                x = MARGIN + 6;
                y += LEGEND_LINE;
            }
            legend.add(new Point(x, y));
            x += text + 38;
        }
        header = HEADER + y - LEGEND_TOP;
        for (String sentence : figure.caption().split("(?<=\\.) ", -1)) {
            int last = caption.size() - 1;
            if (last >= 0 && widthOf(caption.get(last) + " " + sentence) + 2 * MARGIN <= width) {
                caption.set(last, caption.get(last) + " " + sentence);
            } else {
                caption.add(sentence);
            }
        }
        height = header + rows * PANEL_HEIGHT + FOOTER + (caption.size() - 1) * CAPTION_LINE;
    }

    private int widthOf(String text) {
        return (int) plain.getStringBounds(text, new FontRenderContext(null, true, false))
                .getWidth();
    }

    Canvas canvas() {
        return new Canvas(width, height, this::paint);
    }

    private void paint(Graphics2D graphics) {
        graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 15));
        graphics.drawString(figure.spec().title(), MARGIN, 24);
        graphics.setFont(plain);
        paintLegend(graphics);
        graphics.setColor(Color.DARK_GRAY);
        for (int i = 0; i < caption.size(); i++) {
            graphics.drawString(caption.get(i), MARGIN, height - 10 - (caption.size() - 1 - i) * CAPTION_LINE);
        }
        for (int i = 0; i < figure.panels().size(); i++) {
            Graphics2D panel = (Graphics2D) graphics.create();
            panel.translate(i % columns * (width / columns), header + i / columns * PANEL_HEIGHT);
            PanelChart.paint(panel, figure, figure.panels().get(i), width / columns, PANEL_HEIGHT);
            panel.dispose();
        }
    }

    private void paintLegend(Graphics2D graphics) {
        for (int i = 0; i < legend.size(); i++) {
            String series = figure.legend().get(i);
            Point place = legend.get(i);
            SeriesStyle look = SeriesStyle.of(figure, series);
            graphics.setColor(look.colour());
            look.marker(false).paint(graphics, place.x, place.y, 10);
            graphics.setColor(Color.BLACK);
            graphics.drawString(series, place.x + 11, place.y + 4);
        }
    }
}
