package org.hopsbench.bench.report;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.hopsbench.graph.Alphabet;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.FrequentPattern;

/** Draws patterns in a grid, each with its id and support. Needs no fonts. */
public final class PatternSheet {
    static final int COLUMNS = 5;
    private static final int WIDTH = 240;
    private static final int HEIGHT = 190;
    private static final int HEADER = 30;
    private static final int MARGIN = 24;
    private static final int EDGE_LENGTH = 42;
    private static final int LONGEST_LABEL = 12;

    private final XMLStreamWriter xml;
    private final List<String> vertexLabels;
    /** A label that all edges share says nothing. */
    private final boolean edgesDiffer;

    /** One drawing, with its tooltip and the line below it. */
    record Tile(Graph graph, String text, String caption) {}

    private PatternSheet(XMLStreamWriter xml, List<Graph> graphs) {
        this.xml = xml;
        vertexLabels = names(graphs, Graph::vertexLabels);
        edgesDiffer = names(graphs, Graph::edgeLabels).size() > 1;
    }

    /** Numbers the patterns from the first id on. */
    public static String svg(List<FrequentPattern> patterns, int firstId, String title) {
        List<List<Tile>> rows = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            if (i % COLUMNS == 0) {
                rows.add(new ArrayList<>());
            }
            FrequentPattern pattern = patterns.get(i);
            rows.get(i / COLUMNS)
                    .add(new Tile(
                            pattern.graph(), pattern.text(), "id " + (firstId + i) + ", support " + pattern.support()));
        }
        return svg(rows, title);
    }

    static String svg(List<List<Tile>> rows, String title) {
        StringWriter text = new StringWriter();
        List<Graph> graphs =
                rows.stream().flatMap(List::stream).map(Tile::graph).toList();
        int columns = Math.max(COLUMNS, rows.stream().mapToInt(List::size).max().orElse(0));
        int height = HEADER + HEIGHT * rows.size();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            PatternSheet sheet = new PatternSheet(xml, graphs);
            sheet.open(
                    "svg",
                    "xmlns",
                    "http://www.w3.org/2000/svg",
                    "width",
                    columns * WIDTH,
                    "height",
                    height,
                    "font-family",
                    "sans-serif",
                    "font-size",
                    11,
                    "text-anchor",
                    "middle");
            sheet.leaf("rect", "", "width", "100%", "height", "100%", "fill", "white");
            sheet.leaf("text", title, "x", 8, "y", 20, "font-size", 14, "text-anchor", "start");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    sheet.tile(rows.get(row).get(column), column * WIDTH, HEADER + row * HEIGHT);
                }
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void tile(Tile tile, int x, int y) throws XMLStreamException {
        open("g", "transform", "translate(" + x + " " + y + ")");
        leaf("title", tile.text());
        leaf("rect", "", "width", WIDTH, "height", HEIGHT, "fill", "none", "stroke", "#ddd");
        leaf("text", tile.caption(), "x", WIDTH / 2, "y", HEIGHT - 6, "fill", "#444");
        draw(tile.graph());
        xml.writeEndElement();
        xml.writeCharacters("\n");
    }

    private void draw(Graph graph) throws XMLStreamException {
        Point2D.Double[] at = StressLayout.of(graph);
        Rectangle2D box = new Rectangle2D.Double(at[0].x, at[0].y, 0, 0);
        Arrays.stream(at).forEach(box::add);
        double scale = Math.min(
                EDGE_LENGTH,
                Math.min((WIDTH - 2 * MARGIN) / box.getWidth(), (HEIGHT - 2 * MARGIN - 8) / box.getHeight()));
        for (Point2D.Double point : at) {
            point.setLocation(
                    WIDTH / 2.0 + scale * (point.x - box.getCenterX()),
                    HEIGHT / 2.0 - 8 + scale * (point.y - box.getCenterY()));
        }
        for (int v = 0; v < at.length; v++) {
            for (int w : graph.neighbours(v)) {
                if (v < w) {
                    edge(at[v], at[w], graph.edgeLabels().name(graph.edgeLabel(v, w)));
                }
            }
        }
        for (int v = 0; v < at.length; v++) {
            String colour = String.format(
                    Locale.ROOT,
                    "#%06x",
                    new SeriesStyle(SeriesStyle.spreadOut(vertexLabels.indexOf(graph.labelName(v))))
                                    .pale()
                                    .getRGB()
                            & 0xFFFFFF);
            leaf(
                    "circle",
                    "",
                    "cx",
                    at[v].x,
                    "cy",
                    at[v].y,
                    "r",
                    Math.min(10, 0.4 * scale),
                    "fill",
                    colour,
                    "stroke",
                    "#555");
            leaf("text", shortened(graph.labelName(v)), "x", at[v].x, "y", at[v].y + 4);
        }
    }

    /** Bonds are drawn as chemists do, and other labels are written out. */
    private void edge(Point2D.Double a, Point2D.Double b, String label) throws XMLStreamException {
        int lines = label.equals("aromatic")
                ? 2
                : List.of("single", "double", "triple").indexOf(label) + 1;
        for (int line = 0; line < Math.max(1, lines); line++) {
            double shift = 3.5 * (line - Math.max(0, lines - 1) / 2.0) / a.distance(b);
            double dx = shift * (a.y - b.y);
            double dy = shift * (b.x - a.x);
            leaf(
                    "line",
                    "",
                    "x1",
                    a.x + dx,
                    "y1",
                    a.y + dy,
                    "x2",
                    b.x + dx,
                    "y2",
                    b.y + dy,
                    "stroke",
                    "#555",
                    "stroke-dasharray",
                    line == 1 && label.equals("aromatic") ? "2 2" : "none");
        }
        if (lines == 0 && edgesDiffer) {
            leaf(
                    "text",
                    shortened(label),
                    "x",
                    (a.x + b.x) / 2,
                    "y",
                    (a.y + b.y) / 2 + 3,
                    "font-size",
                    9,
                    "stroke",
                    "white",
                    "stroke-width",
                    3,
                    "paint-order",
                    "stroke");
        }
    }

    private void open(String element, Object... attributes) throws XMLStreamException {
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(
                    attributes[i].toString(),
                    attributes[i + 1] instanceof Double number
                            ? String.format(Locale.ROOT, "%.1f", number)
                            : attributes[i + 1].toString());
        }
    }

    private void leaf(String element, String text, Object... attributes) throws XMLStreamException {
        open(element, attributes);
        xml.writeCharacters(text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " "));
        xml.writeEndElement();
    }

    private static String shortened(String label) {
        return label.codePointCount(0, label.length()) > LONGEST_LABEL
                ? label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
                : label;
    }

    private static List<String> names(List<Graph> graphs, Function<Graph, Alphabet> labels) {
        return graphs.stream()
                .map(labels)
                .flatMap(alphabet -> IntStream.range(0, alphabet.size()).mapToObj(alphabet::name))
                .distinct()
                .toList();
    }
}
