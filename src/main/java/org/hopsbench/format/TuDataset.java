package org.hopsbench.format;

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
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.Numbers;

/**
 * A database of the TU Dortmund collection: files with one prefix, whose lines stand for vertices, edges or graphs.
 * Vertices and graphs are counted from 1 through the whole database. The files' names tell their roles.
 *
 * @see "Morris et al., TUDataset, 2020"
 */
final class TuDataset {
    private static final String EDGES = "_A.txt";
    private static final String INDICATOR = "_graph_indicator.txt";
    private static final String CLASSES = "_graph_labels.txt";
    private static final String VERTEX_LABELS = "_node_labels.txt";
    private static final String EDGE_LABELS = "_edge_labels.txt";
    private static final List<String> ROLES = List.of(EDGES, INDICATOR, CLASSES, VERTEX_LABELS, EDGE_LABELS);

    private final Map<String, Member> files = new HashMap<>();
    private final String prefix;
    private final Reading reading;
    private final List<Draft> drafts = new ArrayList<>();
    private final IntArrayList graphOf = new IntArrayList();

    private TuDataset(List<Member> parts, Reading reading) {
        this.reading = reading;
        parts.forEach(part -> files.put(role(part.name()), part));
        prefix = prefix(parts.get(0).name());
    }

    /** The dataset's files among the members, or beside the one file that was named. Empty if there is no dataset. */
    static List<Member> parts(Path path, List<Member> members, Reading reading) {
        List<Member> parts = new ArrayList<>();
        for (Member member : members) {
            if (!role(member.name()).isEmpty()) {
                parts.add(member);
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
        for (Member member : members) {
            if (role(member.name()).isEmpty()) {
                reading.note(member.name(), "skipped; of a TU dataset, only the edges and the labels are read");
            }
        }
        return parts;
    }

    static List<Format.Entry> read(List<Member> parts, Reading reading) {
        return new TuDataset(parts, reading).read();
    }

    private List<Format.Entry> read() {
        Member edges = required(EDGES);
        Member indicator = required(INDICATOR);
        Optional<List<String>> classes = column(CLASSES);
        int graphs = indicator.read(reading, this::readIndicator);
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
            drafts.add(new Draft(edges.name(), reading));
        }
        Optional<List<String>> labels = column(VERTEX_LABELS);
        labels.ifPresent(list -> requireLength(VERTEX_LABELS, list.size(), INDICATOR, graphOf.size()));
        for (int v = 0; v < graphOf.size(); v++) {
            drafts.get(graphOf.getInt(v))
                    .numbered(v + 1L, labels.isPresent() ? labels.get().get(v) : "");
        }
        Optional<List<String>> edgeLabels = column(EDGE_LABELS);
        long arcs = edges.read(reading, lines -> readEdges(lines, edgeLabels.orElse(List.of())));
        edgeLabels.ifPresent(list -> requireLength(EDGE_LABELS, list.size(), EDGES, arcs));
        List<Format.Entry> entries = new ArrayList<>();
        int bare = 0;
        for (int g = 0; g < drafts.size(); g++) {
            entries.add(drafts.get(g)
                    .entryOfArcs(
                            reading, 1, "", classes.isPresent() ? classes.get().get(g) : ""));
            bare = drafts.get(g).edgeLines() == 0 ? bare + 1 : 0;
        }
        if (bare > 0 && edgeLabels.isEmpty()) {
            reading.note(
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
            Words ends = new Words(line.replace(',', ' ').replace(';', ' ').replace('"', ' '));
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
            Draft draft = drafts.get(graphOf.getInt((int) a - 1));
            int to = draft.names().find(b);
            if (to < 0) {
                throw lines.error("edge " + a + "-" + b + " joins two graphs; correct the edge or the graph indicator");
            }
            draft.edge(draft.names().find(a), to, count < labels.size() ? labels.get((int) count) : "", lines.number());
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
        long plain = Words.number(word);
        if (plain >= 0) {
            return plain;
        }
        double value = Numbers.parse(word).orElse(-1);
        return value == Math.rint(value) ? (long) value : -1;
    }

    /** The lines of an optional file. Equal lines share one string. */
    private Optional<List<String>> column(String role) {
        return Optional.ofNullable(files.get(role))
                .map(file -> file.read(reading, lines -> {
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

    private Member required(String role) {
        Member file = files.get(role);
        if (file == null) {
            throw new InputException(prefix + role + ": is missing; put all files of the TU dataset in one folder");
        }
        return file;
    }

    private static List<Member> siblings(String prefix) {
        List<Member> found = new ArrayList<>();
        for (String role : ROLES) {
            Stream.of(Path.of(prefix + role), Path.of(prefix + role + ".gz"))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .ifPresent(file -> found.addAll(Member.of(file)));
        }
        return found;
    }

    /** Empty for a file of no role. */
    static String role(String file) {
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
