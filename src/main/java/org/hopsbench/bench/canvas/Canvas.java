package org.hopsbench.bench.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;

/** What a picture is drawn on, whatever its file format. The unit is a pixel, and y points down. */
public interface Canvas {
    BasicStroke THIN = new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);

    void fill(Shape shape, Color colour);

    void stroke(Shape shape, Color colour, BasicStroke stroke);

    /** The style's anchor comes to lie at this point of the baseline. */
    void text(String text, double x, double y, TextStyle style);

    /** Draws the content with its origin at this point. Formats that have tooltips show one, unless it is empty. */
    void group(double x, double y, String tooltip, Runnable content);

    default void line(double x1, double y1, double x2, double y2, Color colour) {
        stroke(new Line2D.Double(x1, y1, x2, y2), colour, THIN);
    }
}
