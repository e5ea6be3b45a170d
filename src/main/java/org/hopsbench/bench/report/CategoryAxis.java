package org.hopsbench.bench.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.lang3.StringUtils;

/**
 * The names under a panel of categories, since XChart's numeric axis cannot be told where its ticks go. A name that is too
 * wide gets a second line and then a smaller font. Where that would be too small to read, all names are slanted.
 */
final class CategoryAxis {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final int LINE = 20;
    private static final double SMALLEST_SCALE = 0.65;
    private static final double SLANT = Math.toRadians(35);
    private static final int LONGEST_SLANTED = 24;

    /** About what the other axis and the margins take of a panel's width. */
    private static final int BESIDE_PLOT = 100;

    private final List<String> names;
    private final String title;
    private final Graphics2D graphics;
    private final FontMetrics metrics;
    private final boolean slanted;

    CategoryAxis(List<String> names, String title, Graphics2D graphics, int width) {
        this.names = names;
        this.title = names.isEmpty() ? "" : title;
        this.graphics = graphics;
        metrics = graphics.getFontMetrics(FONT);
        double room = 0.9 * (width - BESIDE_PLOT) / names.size();
        slanted = names.stream().anyMatch(name -> SMALLEST_SCALE * widest(lines(name, room)) > room);
    }

    int height() {
        int own = slanted ? LINE + (int) (Math.sin(SLANT) * widest(shortNames())) : LINE;
        return names.isEmpty() ? 0 : own + (title.isEmpty() ? 0 : LINE);
    }

    /** @param screen gives the horizontal position of a category's number */
    void paint(DoubleUnaryOperator screen, int bottom) {
        graphics.setColor(Color.BLACK);
        int top = bottom - height();
        for (int i = 0; i < names.size(); i++) {
            int x = (int) screen.applyAsDouble(i);
            if (slanted) {
                paintSlanted(shortNames().get(i), x, top);
            } else {
                paintLevel(names.get(i), x, top + LINE / 2, screen.applyAsDouble(0.9) - screen.applyAsDouble(0));
            }
        }
        if (!title.isEmpty()) {
            graphics.setFont(FONT);
            centre(title, (int) screen.applyAsDouble((names.size() - 1) / 2.0), bottom - LINE / 2);
        }
    }

    private void paintSlanted(String name, int x, int top) {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.setFont(FONT);
        turned.translate(x, top);
        turned.rotate(-SLANT);
        turned.drawString(name, -metrics.stringWidth(name), FONT.getSize() / 2);
        turned.dispose();
    }

    private void paintLevel(String name, int x, int baseline, double room) {
        List<String> lines = lines(name, room);
        int widest = widest(lines);
        graphics.setFont(widest > room ? FONT.deriveFont((float) (FONT.getSize() * room / widest)) : FONT);
        for (int line = 0; line < lines.size(); line++) {
            centre(lines.get(line), x, baseline + (2 * line + 1 - lines.size()) * FONT.getSize() / 2);
        }
    }

    private void centre(String text, int x, int baseline) {
        graphics.drawString(text, x - graphics.getFontMetrics().stringWidth(text) / 2, baseline);
    }

    private List<String> shortNames() {
        return names.stream()
                .map(name -> StringUtils.abbreviateMiddle(name, "…", LONGEST_SLANTED))
                .toList();
    }

    private List<String> lines(String name, double room) {
        return metrics.stringWidth(name) > room ? List.of(name.split(" ", 2)) : List.of(name);
    }

    private int widest(List<String> texts) {
        return texts.stream().mapToInt(metrics::stringWidth).max().orElse(0);
    }
}
