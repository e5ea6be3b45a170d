package org.hopsbench.format.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.PartialGraph;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.format.parse.WordCursor;
import org.hopsbench.internal.io.TextLines;

/**
 * The adjacency lists in which graph learning code ships DD. The first line has the number of graphs. A graph is a line
 * {@code vertices class} and a line {@code label degree neighbour...} for each vertex, counted from 0.
 */
public final class AdjacencyFormat implements Format {
    @Override
    public boolean recognises(Head head) {
        List<String> lines = head.content();
        return lines.size() > 1
                && WordCursor.number(lines.get(0)) >= 0
                && lines.get(1).matches("\\d+\\s+\\S+")
                // An edge list below a count has two fields in every line.
                && (lines.size() == 2
                        || lines.stream().skip(2).anyMatch(line -> line.matches("\\S+\\s+(0|\\d+\\s.*)")));
    }

    @Override
    public List<Entry> read(TextLines lines, ReadContext context) throws IOException {
        long promised = WordCursor.number(String.valueOf(lines.nextContent()));
        long start = lines.number();
        List<Entry> entries = new ArrayList<>();
        for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
            entries.add(readGraph(new WordCursor(line), lines, context));
        }
        if (entries.size() != promised) {
            throw InputException.at(
                    lines.name(),
                    start,
                    "this line promises " + promised + " graphs, but " + entries.size()
                            + " follow; get the whole file or correct the number");
        }
        return entries;
    }

    private static Entry readGraph(WordCursor header, TextLines lines, ReadContext context) throws IOException {
        long start = lines.number();
        long vertices = header.nextNumber();
        String category = header.next();
        if (vertices < 0 || vertices > Integer.MAX_VALUE || category.isEmpty() || header.advance()) {
            throw lines.error(
                    "expected 'vertices class' to start a graph; correct this line or the size of the graph before");
        }
        PartialGraph partial = new PartialGraph(lines.name(), context);
        IntArrayList ends = new IntArrayList();
        for (int v = 0; v < vertices; v++) {
            String line = lines.nextContent();
            if (line == null) {
                throw lines.error("the file ends after " + v + " of the " + vertices + " vertices that line " + start
                        + " promises; get the whole file or correct that line");
            }
            WordCursor words = new WordCursor(line);
            partial.numbered(v, words.next());
            readNeighbours(words, v, vertices, ends, lines);
            if (words.advance()) {
                context.note(lines.name(), "ignored the attributes that follow a vertex's neighbours");
            }
        }
        for (int i = 0; i < ends.size(); i += 2) {
            partial.edge(ends.getInt(i), ends.getInt(i + 1));
        }
        return partial.entryOfArcs(context, start, "", category);
    }

    private static void readNeighbours(WordCursor words, int v, long vertices, IntArrayList ends, TextLines lines) {
        long degree = words.nextNumber();
        for (long i = 0; degree < 0 || i < degree; i++) {
            long w = words.nextNumber();
            if (degree < 0 || w < 0) {
                throw lines.error(
                        "expected 'label degree' and that many neighbours; get the whole file or correct the line");
            }
            if (w >= vertices) {
                throw lines.error("vertex " + v + " has the neighbour " + w + ", but the graph has the vertices 0 to "
                        + (vertices - 1) + "; correct the line");
            }
            ends.add(v);
            ends.add((int) w);
        }
    }
}
