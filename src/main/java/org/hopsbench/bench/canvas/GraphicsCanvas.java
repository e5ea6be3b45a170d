package org.hopsbench.bench.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;

/** A canvas for any format that Java 2D can write. */
record GraphicsCanvas(Graphics2D graphics) implements Canvas {
    @Override
    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, Color colour, BasicStroke stroke) {
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.setColor(style.colour());
        turned.setFont(style.font());
        turned.translate(x, y);
        turned.rotate(Math.toRadians(style.degrees()));
        double width = turned.getFontMetrics().getStringBounds(text, turned).getWidth();
        double before = switch (style.anchor()) {
            case START -> 0;
            case MIDDLE -> width / 2;
            case END -> width;
        };
        turned.drawString(text, (float) -before, 0);
        turned.dispose();
    }

    @Override
    public void group(double x, double y, String tooltip, Runnable content) {
        graphics.translate(x, y);
        content.run();
        graphics.translate(-x, -y);
    }
}
