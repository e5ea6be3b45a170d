package org.hopsbench.format.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.PartialGraph;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.format.parse.WordCursor;
import org.hopsbench.format.source.InputFile;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.Numbers;

/**
 * A database of the TU Dortmund collection: files with one prefix, whose lines stand for vertices, edges or graphs.
 * Vertices and graphs are counted from 1 through the whole database. The files' names tell their roles.
 *
 * @see "Morris et al., TUDataset, 2020"
 */
public final class TuDataset {
    private static final String EDGES = "_A.txt";
    private static final String INDICATOR = "_graph_indicator.txt";
    private static final String CLASSES = "_graph_labels.txt";
    private static final String VERTEX_LABELS = "_node_labels.txt";
    private static final String EDGE_LABELS = "_edge_labels.txt";
    private static final List<String> ROLES = List.of(EDGES, INDICATOR, CLASSES, VERTEX_LABELS, EDGE_LABELS);

    private final Map<String, InputFile> files = new HashMap<>();
    private final String prefix;
    private final ReadContext context;
    private final List<PartialGraph> drafts = new ArrayList<>();
    private final IntArrayList graphOf = new IntArrayList();

    private TuDataset(List<InputFile> parts, ReadContext context) {
        this.context = context;
        parts.forEach(part -> files.put(role(part.name()), part));
        prefix = prefix(parts.get(0).name());
    }

    /** The dataset's files among these, or beside the one file that was named. Empty if there is no dataset. */
    public static List<InputFile> parts(Path path, List<InputFile> inputs, ReadContext context) {
        List<InputFile> parts = new ArrayList<>();
        for (InputFile input : inputs) {
            if (!role(input.name()).isEmpty()) {
                parts.add(input);
            }
        }
        if (parts.size() == 1 && parts.get(0).name().equals(path.toString())) {
            parts = siblings(prefix(path.toString()));
        }
        // Graphs of another format may be called group_A.txt.
        if (parts.isEmpty() || parts.stream().allMatch(part -> role(part.name()).equals(EDGES))) {
            return List.of();
        }
        if (parts.stream().map(part -> prefix(part.name())).distinct().count() > 1) {
            throw new InputException(path + ": holds several TU datasets; name the " + EDGES + " file of one");
        }
        for (InputFile input : inputs) {
            if (role(input.name()).isEmpty()) {
                context.note(input.name(), "skipped; of a TU dataset, only the edges and the labels are read");
            }
        }
        return parts;
    }

    public static List<Format.Entry> read(List<InputFile> parts, ReadContext context) {
        return new TuDataset(parts, context).read();
    }

    private List<Format.Entry> read() {
        InputFile edges = required(EDGES);
        InputFile indicator = required(INDICATOR);
        Optional<List<String>> classes = column(CLASSES);
        int graphs = context.read(indicator, this::readIndicator);
        // A graph without vertices shows only as a gap. Without classes, the bound keeps a slip from filling the
        // memory.
        long most = classes.map(List::size).orElse(2 * graphOf.size());
        if (graphs > most) {
            throw InputException.at(
                    indicator.name(),
                    graphOf.indexOf(graphs - 1) + 1L,
                    "names graph " + graphs + ", but there are "
                            + (classes.isPresent() ? most + " graph labels" : "far fewer")
                            + "; get the whole dataset or correct the line");
        }
        while (drafts.size() < classes.map(List::size).orElse(graphs)) {
            drafts.add(new PartialGraph(edges.name(), context));
        }
        Optional<List<String>> labels = column(VERTEX_LABELS);
        labels.ifPresent(list -> requireLength(VERTEX_LABELS, list.size(), INDICATOR, graphOf.size()));
        for (int v = 0; v < graphOf.size(); v++) {
            drafts.get(graphOf.getInt(v))
                    .numbered(v + 1L, labels.isPresent() ? labels.get().get(v) : "");
        }
        Optional<List<String>> edgeLabels = column(EDGE_LABELS);
        long arcs = context.read(edges, lines -> readEdges(lines, edgeLabels.orElse(List.of())));
        edgeLabels.ifPresent(list -> requireLength(EDGE_LABELS, list.size(), EDGES, arcs));
        List<Format.Entry> entries = new ArrayList<>();
        int bare = 0;
        for (int g = 0; g < drafts.size(); g++) {
            entries.add(drafts.get(g)
                    .entryOfArcs(
                            context, 1, "", classes.isPresent() ? classes.get().get(g) : ""));
            bare = drafts.get(g).edgeLines() == 0 ? bare + 1 : 0;
        }
        if (bare > 0 && edgeLabels.isEmpty()) {
            context.note(
                    edges.name(),
                    "has no edge for the last " + Numbers.counted(bare, "graph") + "; check that the file is whole");
        }
        return entries;
    }

    /** Returns the highest graph number. */
    private int readIndicator(TextLines lines) throws IOException {
        int graphs = 0;
        for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
            long graph = whole(line);
            if (graph < 1 || graph > Integer.MAX_VALUE) {
                throw lines.error("expected the number of a vertex's graph, counted from 1; correct the line");
            }
            graphOf.add((int) graph - 1);
            graphs = Math.max(graphs, (int) graph);
        }
        if (graphs == 0) {
            throw lines.error("the file ends without a vertex; get the whole dataset");
        }
        return graphs;
    }

    /** Returns the number of lines. */
    private long readEdges(TextLines lines, List<String> labels) throws IOException {
        long count = 0;
        for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
            WordCursor ends =
                    new WordCursor(line.replace(',', ' ').replace(';', ' ').replace('"', ' '));
            String first = ends.next();
            if (first.isEmpty()) {
                continue;
            }
            long a = whole(first);
            long b = whole(ends.next());
            if (a < 0 || b < 0 || ends.advance()) {
                throw lines.error("expected an edge as 'vertex, vertex'; get the whole file or correct the line");
            }
            if (Math.min(a, b) < 1 || Math.max(a, b) > graphOf.size()) {
                throw lines.error("edge " + a + "-" + b + " leaves the vertices 1 to " + graphOf.size()
                        + " of the graph indicator; get the whole dataset or correct the edge");
            }
            PartialGraph partial = drafts.get(graphOf.getInt((int) a - 1));
            int to = partial.names().find(b);
            if (to < 0) {
                throw lines.error("edge " + a + "-" + b + " joins two graphs; correct the edge or the graph indicator");
            }
            partial.edge(
                    partial.names().find(a), to, count < labels.size() ? labels.get((int) count) : "", lines.number());
            count++;
        }
        if (count == 0
                || (lines.endsInsideLine()
                        && drafts.get(graphOf.getInt(graphOf.size() - 1)).edgeLines() == 0)) {
            throw lines.error("the file stops before the edges of the last graph; get the whole file");
        }
        return count;
    }

    /** Also as NumPy writes it, such as 1.0e+01. Negative if the word is no whole number. */
    private static long whole(String word) {
        long plain = WordCursor.number(word);
        if (plain >= 0) {
            return plain;
        }
        double value = Numbers.parse(word).orElse(-1);
        return value == Math.rint(value) ? (long) value : -1;
    }

    /** The lines of an optional file. Equal lines share one string. */
    private Optional<List<String>> column(String role) {
        return Optional.ofNullable(files.get(role))
                .map(file -> context.read(file, lines -> {
                    Map<String, String> distinct = new HashMap<>();
                    List<String> column = new ArrayList<>();
                    for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
                        column.add(distinct.computeIfAbsent(line, text -> text));
                    }
                    return column;
                }));
    }

    private void requireLength(String role, long length, String other, long expected) {
        if (length != expected) {
            throw InputException.at(
                    required(role).name(),
                    Math.min(length, expected) + 1,
                    "has " + Numbers.counted(length, "label") + " for the " + Numbers.counted(expected, "line") + " of "
                            + other.substring(1) + "; one of the two is cut off, so get the whole dataset");
        }
    }

    private InputFile required(String role) {
        InputFile file = files.get(role);
        if (file == null) {
            throw new InputException(prefix + role + ": is missing; put all files of the TU dataset in one folder");
        }
        return file;
    }

    private static List<InputFile> siblings(String prefix) {
        List<InputFile> found = new ArrayList<>();
        for (String role : ROLES) {
            Stream.of(Path.of(prefix + role), Path.of(prefix + role + ".gz"))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .ifPresent(file -> found.addAll(InputFile.of(file)));
        }
        return found;
    }

    /** Empty for a file of no role. */
    public static String role(String file) {
        for (String role : ROLES) {
            if (file.endsWith(role) || file.endsWith(role + ".gz")) {
                return role;
            }
        }
        return "";
    }

    private static String prefix(String file) {
        return file.substring(0, file.lastIndexOf(role(file)));
    }
}
