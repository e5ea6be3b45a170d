package org.hopsbench.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.PartialGraph;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.format.parse.WordCursor;
import org.hopsbench.internal.io.TextLines;

/**
 * The databases of the HOPS authors. A graph is a line {@code # id class vertices edges}, a line of vertex labels and a
 * line of triples {@code a b label}, with vertices counted from 1. A line {@code $} ends the file.
 */
public final class ThreeLineFormat implements Format {
    private record Header(String id, String category, long vertices, long edges) {
        static Header of(String line) {
            WordCursor words = new WordCursor(line.startsWith("#") ? line.substring(1) : "");
            Header header = new Header(words.next(), words.next(), words.nextNumber(), words.nextNumber());
            return words.advance() ? new Header(header.id, header.category, -1, -1) : header;
        }

        boolean isWhole() {
            return vertices >= 0 && edges >= 0;
        }

        boolean isNumbered() {
            return WordCursor.number(id) >= 0;
        }
    }

    /** A header looks like a comment, so one with words in it counts only if the next lines have its sizes. */
    @Override
    public boolean recognises(Head head) {
        List<String> content = head.content();
        for (String line : head.lines().subList(0, head.lines().indexOf(content.get(0)))) {
            Header header = Header.of(line);
            if (header.isWhole()
                    && ((header.isNumbered()
                                    && WordCursor.number(header.category().replace("-", "")) >= 0)
                            || (WordCursor.count(content.get(0)) == header.vertices()
                                    && content.size() > 1
                                    && (header.edges() == 0
                                            || WordCursor.count(content.get(1)) == 3 * header.edges())))) {
                return true;
            }
        }
        // With a damaged first header, the rest must not pass for an edge list.
        return content.contains("$") && head.lines().get(0).startsWith("#");
    }

    @Override
    public List<Entry> read(TextLines lines, ReadContext context) throws IOException {
        List<Entry> entries = new ArrayList<>();
        boolean closed = false;
        for (String line = nextFilled(lines); !line.isEmpty(); line = nextFilled(lines)) {
            Header header = Header.of(line);
            if (header.isWhole()) {
                entries.add(readGraph(header, lines, context));
                closed = false;
            } else if (line.equals("$") && !entries.isEmpty()) {
                // Files that were joined with cat go on.
                closed = true;
            } else if (TextLines.isContent(line) || (header.isNumbered() && !entries.isEmpty())) {
                throw lines.error(
                        "expected '# id class vertices edges' or '$'; correct this line or the header above it");
            }
        }
        if (!closed) {
            throw lines.error("the file ends without its closing '$'; get the whole file, or add that line");
        }
        return entries;
    }

    private static Entry readGraph(Header header, TextLines lines, ReadContext context) throws IOException {
        long start = lines.number();
        PartialGraph partial = new PartialGraph(lines.name(), context);
        if (header.vertices() > 0) {
            WordCursor labels = new WordCursor(nextFilled(lines));
            while (labels.advance()) {
                partial.numbered(partial.vertexCount() + 1L, labels.current());
            }
            requireCount(header, header.vertices(), partial.vertexCount(), "vertices", lines);
        }
        if (header.edges() > 0) {
            WordCursor triples = new WordCursor(nextFilled(lines));
            boolean more = true;
            while (more) {
                more = readEdge(triples, partial, header, lines);
            }
            requireCount(header, header.edges(), partial.edgeLines(), "edges", lines);
        }
        return partial.entry(context, start, header.id(), header.category());
    }

    /** Returns false at the end of the line. */
    private static boolean readEdge(WordCursor triples, PartialGraph partial, Header header, TextLines lines) {
        long a = triples.nextNumber();
        if (a < 0 && triples.current().isEmpty()) {
            return false;
        }
        long b = triples.nextNumber();
        String label = triples.next();
        if (a < 0 || b < 0 || label.isEmpty()) {
            throw lines.error("edge number " + (partial.edgeLines() + 1) + " of graph " + header.id()
                    + " is not 'vertex vertex label'; get the whole file or correct the line");
        }
        int n = partial.vertexCount();
        if (a < 1 || b < 1 || a > n || b > n) {
            throw lines.error("edge " + a + "-" + b + " names vertex " + (a < 1 || a > n ? a : b) + ", but graph "
                    + header.id() + " has the vertices 1 to " + n + "; correct the edge");
        }
        partial.edge((int) a - 1, (int) b - 1, label, lines.number());
        return true;
    }

    private static void requireCount(Header header, long promised, long found, String what, TextLines lines) {
        if (found != promised) {
            throw lines.error("the header of graph " + header.id() + " promises " + promised + " " + what + ", but "
                    + found + " follow; get the whole file or correct the header");
        }
    }

    /** Empty at the end. The line of a graph without edges is blank, or has been removed by an editor. */
    private static String nextFilled(TextLines lines) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!line.isBlank()) {
                return lines.checked(line.strip());
            }
        }
        return "";
    }
}
