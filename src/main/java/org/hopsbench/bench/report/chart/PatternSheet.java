package org.hopsbench.bench.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hopsbench.bench.canvas.Canvas;
import org.hopsbench.bench.canvas.Drawing;
import org.hopsbench.bench.canvas.TextStyle;
import org.hopsbench.graph.Alphabet;
import org.hopsbench.graph.Graph;

/** Draws patterns in a grid, each above a caption. It measures no text, so that its SVG needs no font. */
public final class PatternSheet {
    public static final int COLUMNS = 5;
    private static final int WIDTH = 240;
    private static final int HEIGHT = 190;
    private static final int HEADER = 30;
    private static final int MARGIN = 24;
    private static final int EDGE_LENGTH = 42;
    private static final int LONGEST_LABEL = 12;
    private static final Color INK = new Color(0x555555);
    private static final TextStyle LABEL = TextStyle.CENTRED.sized(11, false);
    private static final BasicStroke DASHED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {2, 2}, 0);

    private final Canvas canvas;
    private final List<String> vertexLabels;
    /** A label that all edges share says nothing. */
    private final boolean edgesDiffer;

    /** One pattern, with its tooltip and the line below it. */
    public record Tile(Graph graph, String text, String caption) {}

    private PatternSheet(Canvas canvas, List<List<Tile>> rows) {
        this.canvas = canvas;
        vertexLabels = names(rows, Graph::vertexLabels);
        edgesDiffer = names(rows, Graph::edgeLabels).size() > 1;
    }

    public static Drawing of(List<List<Tile>> rows, String title) {
        int columns = rows.stream().mapToInt(List::size).reduce(COLUMNS, Math::max);
        return new Drawing(columns * WIDTH, HEADER + HEIGHT * rows.size(), canvas -> {
            PatternSheet sheet = new PatternSheet(canvas, rows);
            canvas.text(title, 8, 20, TextStyle.PLAIN.sized(14, false));
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    Tile tile = rows.get(row).get(column);
                    canvas.group(column * WIDTH, HEADER + row * HEIGHT, tile.text(), () -> sheet.draw(tile));
                }
            }
        });
    }

    private void draw(Tile tile) {
        canvas.stroke(new Rectangle2D.Double(0, 0, WIDTH, HEIGHT), new Color(0xDDDDDD), Canvas.THIN);
        canvas.text(tile.caption(), WIDTH / 2.0, HEIGHT - 6, LABEL.coloured(Color.DARK_GRAY));
        Graph graph = tile.graph();
        Point2D.Double[] at = StressLayout.of(graph);
        Rectangle2D box = new Rectangle2D.Double(at[0].x, at[0].y, 0, 0);
        Arrays.stream(at).forEach(box::add);
        double fit = Math.min((WIDTH - 2 * MARGIN) / box.getWidth(), (HEIGHT - 2 * MARGIN - 8) / box.getHeight());
        double scale = Math.min(EDGE_LENGTH, fit);
        for (Point2D.Double point : at) {
            point.x = WIDTH / 2.0 + scale * (point.x - box.getCenterX());
            point.y = HEIGHT / 2.0 - 8 + scale * (point.y - box.getCenterY());
        }
        for (int v = 0; v < at.length; v++) {
            for (int w : graph.neighbours(v)) {
                if (v < w) {
                    edge(at[v], at[w], graph.edgeLabels().name(graph.edgeLabel(v, w)));
                }
            }
        }
        double radius = Math.min(10, 0.4 * scale);
        for (int v = 0; v < at.length; v++) {
            Ellipse2D disc = new Ellipse2D.Double(at[v].x - radius, at[v].y - radius, 2 * radius, 2 * radius);
            canvas.fill(
                    disc,
                    SeriesStyle.nth(vertexLabels.indexOf(graph.labelName(v))).pale());
            canvas.stroke(disc, INK, Canvas.THIN);
            canvas.text(shortened(graph.labelName(v)), at[v].x, at[v].y + 4, LABEL);
        }
    }

    /** Bonds are drawn as chemists do, and other labels are written out. */
    private void edge(Point2D.Double a, Point2D.Double b, String label) {
        boolean aromatic = label.equals("aromatic");
        int lines = aromatic ? 2 : List.of("single", "double", "triple").indexOf(label) + 1;
        for (int line = 0; line < Math.max(1, lines); line++) {
            double shift = 3.5 * (line - Math.max(0, lines - 1) / 2.0) / a.distance(b);
            double dx = shift * (a.y - b.y);
            double dy = shift * (b.x - a.x);
            Line2D bond = new Line2D.Double(a.x + dx, a.y + dy, b.x + dx, b.y + dy);
            canvas.stroke(bond, INK, aromatic && line == 1 ? DASHED : Canvas.THIN);
        }
        if (lines == 0 && edgesDiffer) {
            double x = (a.x + b.x) / 2;
            double y = (a.y + b.y) / 2;
            double half = 1 + 2.8 * shortened(label).length();
            canvas.fill(new Rectangle2D.Double(x - half, y - 5, 2 * half, 10), Color.WHITE);
            canvas.text(shortened(label), x, y + 3, LABEL.sized(9, false));
        }
    }

    private static String shortened(String label) {
        return label.codePointCount(0, label.length()) > LONGEST_LABEL
                ? label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
                : label;
    }

    private static List<String> names(List<List<Tile>> rows, Function<Graph, Alphabet> labels) {
        return rows.stream()
                .flatMap(List::stream)
                .map(labels.compose(Tile::graph))
                .flatMap(alphabet -> IntStream.range(0, alphabet.size()).mapToObj(alphabet::name))
                .distinct()
                .toList();
    }
}
