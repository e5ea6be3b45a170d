package org.hopsbench.bench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Paints the few kinds of SVG element that a {@link PatternSheet} consists of, so that a sheet can be a PNG too. */
final class SheetPainter {
    private final XMLStreamReader xml;
    private final Graphics2D graphics;

    private SheetPainter(XMLStreamReader xml, Graphics2D graphics) {
        this.xml = xml;
        this.graphics = graphics;
    }

    static Canvas canvas(String svg) {
        try {
            XMLStreamReader root = open(svg);
            return new Canvas(
                    Integer.parseInt(root.getAttributeValue(null, "width")),
                    Integer.parseInt(root.getAttributeValue(null, "height")),
                    graphics -> paint(svg, graphics));
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private static XMLStreamReader open(String svg) throws XMLStreamException {
        XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(svg));
        xml.nextTag();
        return xml;
    }

    private static void paint(String svg, Graphics2D graphics) {
        try {
            new SheetPainter(open(svg), graphics).paintAll();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void paintAll() throws XMLStreamException {
        AffineTransform page = graphics.getTransform();
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            switch (xml.getLocalName()) {
                case "g" -> {
                    String[] shift = text("transform", "").split("[( )]", -1);
                    graphics.setTransform(page);
                    graphics.translate(Integer.parseInt(shift[1]), Integer.parseInt(shift[2]));
                }
                case "rect" -> {
                    if (text("fill", "").equals("none")) {
                        outline(new Rectangle2D.Double(0, 0, number("width"), number("height")));
                    }
                }
                case "line" -> outline(new Line2D.Double(number("x1"), number("y1"), number("x2"), number("y2")));
                case "circle" -> {
                    Ellipse2D disc = new Ellipse2D.Double(
                            number("cx") - number("r"), number("cy") - number("r"), 2 * number("r"), 2 * number("r"));
                    graphics.setColor(colour("fill"));
                    graphics.fill(disc);
                    outline(disc);
                }
                case "text" -> write();
                default -> {
                    // A tooltip.
                }
            }
        }
    }

    private void outline(java.awt.Shape shape) {
        boolean dashed = !text("stroke-dasharray", "none").equals("none");
        graphics.setColor(colour("stroke"));
        graphics.setStroke(new BasicStroke(
                1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashed ? new float[] {2, 2} : null, 0));
        graphics.draw(shape);
    }

    private void write() throws XMLStreamException {
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, Integer.parseInt(text("font-size", "11"))));
        boolean centred = text("text-anchor", "middle").equals("middle");
        boolean halo = !text("stroke", "").isEmpty();
        Color ink = colour("fill");
        double x = number("x");
        double y = number("y");
        String content = xml.getElementText();
        Rectangle2D box = graphics.getFontMetrics().getStringBounds(content, graphics);
        x -= centred ? box.getWidth() / 2 : 0;
        if (halo) {
            graphics.setColor(Color.WHITE);
            graphics.fill(new Rectangle2D.Double(x, y + box.getY(), box.getWidth(), box.getHeight()));
        }
        graphics.setColor(ink);
        graphics.drawString(content, (float) x, (float) y);
    }

    private Color colour(String attribute) {
        return Color.decode(text(attribute, "#000").replaceFirst("^#(.)(.)(.)$", "#$1$1$2$2$3$3"));
    }

    private double number(String attribute) {
        return Double.parseDouble(text(attribute, "0"));
    }

    private String text(String attribute, String otherwise) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), otherwise);
    }
}
