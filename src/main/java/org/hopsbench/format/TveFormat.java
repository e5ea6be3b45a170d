package org.hopsbench.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.support.TextLines;

/**
 * Lines {@code t}, {@code v id label} and {@code e id id [label]}, in two dialects.
 *
 * <p>Subgraph matching benchmarks start with {@code t vertices edges} and add a degree to each vertex. Graph miners
 * start each graph with {@code t # id}, and may end the file with {@code t # -1}.
 */
final class TveFormat implements Format {
    @Override
    public boolean recognises(List<String> head) {
        // An edge list may have vertices named t and v, but then has two fields a line.
        return head.stream().limit(3).anyMatch(line -> line.matches("(?i)v\\s+\\S+\\s+\\S.*"))
                && head.stream()
                                        .filter(line -> line.matches("(?i)[tve](\\s.*)?"))
                                        .count()
                                * 2
                        > head.size();
    }

    @Override
    public List<Entry> read(TextLines lines, Reading reading) throws IOException {
        List<Entry> entries = new ArrayList<>();
        Draft draft = null;
        List<String> header = List.of();
        long start = 1;
        for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
            List<String> fields = Fields.split(lines, line, Fields.BLANKS);
            String kind = fields.isEmpty() ? "" : fields.get(0).toLowerCase(Locale.ROOT);
            if (kind.equals("t")) {
                if (draft != null) {
                    entries.add(finish(draft, header, start, lines, reading));
                }
                draft = line.matches("(?i)t\\s+#\\s*-1") ? null : new Draft(lines.name());
                header = fields;
                start = lines.number();
            } else {
                draft = draft == null ? new Draft(lines.name()) : draft;
                // The benchmarks' queries give every edge the label 0, which their graphs leave out.
                boolean placeholder = reading.forPlainEdges()
                        && kind.equals("e")
                        && fields.size() == 4
                        && fields.get(3).equals("0");
                if (placeholder) {
                    reading.note(lines.name(), "ignored the edge label 0, since the graph has no edge labels");
                }
                add(draft, kind, placeholder ? fields.subList(0, 3) : fields, lines);
            }
        }
        if (draft != null) {
            entries.add(finish(draft, header, start, lines, reading));
        }
        return entries;
    }

    private static void add(Draft draft, String kind, List<String> fields, TextLines lines) {
        // Nothing after a degree matters, and one published query has a stray letter there.
        if (kind.equals("v")
                && (fields.size() == 3 || (fields.size() > 3 && fields.get(3).matches("\\d+") && fields.size() <= 5))) {
            draft.declare(fields.get(1), fields.get(2), "", lines.number());
        } else if (kind.equals("e") && (fields.size() == 3 || fields.size() == 4)) {
            draft.edge(fields.get(1), fields.get(2), fields.size() == 4 ? fields.get(3) : "", lines.number());
        } else {
            throw lines.error(
                    "expected 't', 'v id label [degree]' or 'e id id [label]'; correct the line, quote a label with spaces, or put # before a comment");
        }
    }

    /** Sizes in the header are checked, since they reveal a file that was cut off. They are never trusted. */
    private static Entry finish(Draft draft, List<String> header, long start, TextLines lines, Reading reading) {
        Graph graph = draft.build(reading);

        if (header.size() == 3 && header.get(1).matches("\\d+") && header.get(2).matches("\\d+")) {
            String vertices = Integer.toString(graph.vertexCount());
            boolean sizes = header.get(1).equals(vertices)
                    && List.of(Long.toString(draft.edgeLines()), Integer.toString(graph.edgeCount()))
                            .contains(header.get(2));
            // "t 0 vertices" also occurs, with the graph's id in first place.
            if (!sizes && !header.subList(1, 3).equals(List.of("0", vertices))) {
                throw InputException.at(
                        lines.name(),
                        start,
                        "the header promises " + header.get(1) + " vertices and " + header.get(2) + " edges, but "
                                + vertices + " and " + draft.edgeLines()
                                + " follow; get the whole file or correct the header");
            }
        }
        return new Entry(graph, start);
    }
}
