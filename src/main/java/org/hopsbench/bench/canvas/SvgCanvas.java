package org.hopsbench.bench.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;
import org.hopsbench.internal.text.Numbers;

/**
 * Writes SVG with real text, each style once, and coordinates to a tenth of a pixel. Unlike a writer behind Java 2D, it can
 * anchor text and so needs no font.
 */
final class SvgCanvas implements Canvas {
    private final StringBuilder body = new StringBuilder();
    private final Map<String, Integer> styles = new LinkedHashMap<>();

    @Override
    public void fill(Shape shape, Color colour) {
        shape(shape, paint("fill", colour));
    }

    @Override
    public void stroke(Shape shape, Color colour, BasicStroke stroke) {
        StringBuilder style = new StringBuilder("fill:none;" + paint("stroke", colour));
        style.append("stroke-width:" + brief(stroke.getLineWidth()));
        style.append(";stroke-linecap:" + List.of("butt", "round", "square").get(stroke.getEndCap()));
        float[] dashes = stroke.getDashArray();
        for (int i = 0; dashes != null && i < dashes.length; i++) {
            style.append(i == 0 ? ";stroke-dasharray:" : ",").append(brief(dashes[i]));
        }
        shape(shape, style.toString());
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        if (text.isEmpty()) {
            return;
        }
        String font = "font-size:" + brief(style.size()) + "px;" + (style.bold() ? "font-weight:bold;" : "");
        String anchor = "text-anchor:" + style.anchor().name().toLowerCase(Locale.ROOT);
        open("text", paint("fill", style.colour()) + font + anchor);
        body.append(style.degrees() == 0 ? place("", x, y) : translation(x, y, " rotate(" + style.degrees() + ")"));
        body.append('>').append(escaped(text)).append("</text>\n");
    }

    @Override
    public void group(double x, double y, String tooltip, Runnable content) {
        body.append("<g").append(translation(x, y, "")).append('>');
        body.append(tooltip.isEmpty() ? "\n" : "<title>" + escaped(tooltip) + "</title>\n");
        content.run();
        body.append("</g>\n");
    }

    String document(int width, int height) {
        StringBuilder text = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" font-family=\"sans-serif\"");
        text.append(String.format(
                Locale.ROOT, " width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\">\n<style>\n", width, height));
        styles.forEach((style, id) -> text.append(".s" + id + "{" + style + "}\n"));
        return text + "</style>\n" + body + "</svg>\n";
    }

    private void shape(Shape shape, String style) {
        if (shape instanceof Ellipse2D disc && disc.getWidth() == disc.getHeight()) {
            open("circle", style);
            body.append(place("c", disc.getCenterX(), disc.getCenterY()) + " r=\"" + brief(disc.getWidth() / 2));
        } else {
            open("path", style);
            body.append(" d=\"");
            double[] numbers = new double[6];
            for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
                int segment = path.currentSegment(numbers);
                body.append("MLQCZ".charAt(segment));
                for (int i = 0; segment != PathIterator.SEG_CLOSE && i < 2 * Math.max(1, segment); i++) {
                    body.append(i == 0 ? "" : " ").append(brief(numbers[i]));
                }
            }
        }
        body.append("\"/>\n");
    }

    private void open(String element, String style) {
        body.append("<" + element + " class=\"s" + styles.computeIfAbsent(style, fresh -> styles.size()) + "\"");
    }

    private static String place(String prefix, double x, double y) {
        return " " + prefix + "x=\"" + brief(x) + "\" " + prefix + "y=\"" + brief(y) + "\"";
    }

    private static String translation(double x, double y, String then) {
        return " transform=\"translate(" + brief(x) + " " + brief(y) + ")" + then + "\"";
    }

    private static String paint(String property, Color colour) {
        String rgb =
                property + ":#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2) + ";";
        double opacity = colour.getAlpha() / 255.0;
        return opacity < 1 ? rgb + property + "-opacity:" + Numbers.brief(opacity) + ";" : rgb;
    }

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(text.replaceAll("\\p{Cntrl}", " "));
    }

    private static String brief(double value) {
        return Numbers.text(Math.round(10 * value) / 10.0);
    }
}
