package org.hopsbench.format;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hopsbench.core.InputException;
import org.hopsbench.support.TextLines;

/** One edge a line, as SNAP and spreadsheets write them. Vertices have no labels; further columns are ignored. */
final class EdgeListFormat implements Format {
    private static final int LINES_INSPECTED = 20;
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
    private static final String COLUMN_NAME =
            "(source|target|from|to|src|dst|tgt|dest|destination|head|tail|start|end)[ _-]?(node|vertex)?[ _-]?(id)?";
    /** These also occur as names of vertices, so they count only as the pair 1, 2 or a, b. */
    private static final String COLUMN_PAIR = "(node|vertex|id)([ _-]?)(1 \\1\\2(2)|a \\1\\2b)";

    @Override
    public boolean recognises(List<String> head) {
        return true;
    }

    @Override
    public List<Entry> read(TextLines lines, Reading reading) throws IOException {
        if (head(lines).get(0).matches("sep=.?")) {
            lines.nextContent();
        }
        List<String> head = head(lines);
        char separator = separator(head);
        List<List<String>> sample = head.stream()
                .map(line -> Fields.split(line, separator))
                .filter(fields -> fields != null && !fields.isEmpty())
                .toList();
        boolean header = hasHeader(sample);
        Draft draft = new Draft(lines.name());
        List<String> first = List.of();
        for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
            List<String> fields = Fields.split(lines, line, separator);
            if (fields.isEmpty()) {
                continue;
            }
            if (header) {
                reading.note(lines.name(), "took the line '" + line + "' as a header");
                header = false;
                continue;
            }
            first = first.isEmpty() ? fields : first;
            check(lines, fields, first.size(), separator);
            draft.edge(draft.vertex(fields.get(0), ""), draft.vertex(fields.get(1), ""));
        }
        if (first.isEmpty()) {
            throw lines.error("the file ends without an edge; list two vertices a line");
        }
        if (first.size() > 2) {
            reading.note(lines.name(), "ignored the columns after the second; an edge list carries no labels");
        }
        if (sample.size() > 2
                && first.size() > 2
                && sample.stream().flatMap(List::stream).allMatch(field -> field.matches("[01]"))
                && draft.edgeLines() == first.size()) {
            throw InputException.at(
                    lines.name(), 1, "this looks like an adjacency matrix; list two vertices a line instead");
        }
        if (draft.edgeLines() > 3
                && first.get(1).equals(Long.toString(draft.edgeLines() - 1))
                && statesSize(first.get(0), draft.vertexCount())) {
            reading.note(
                    lines.name(),
                    "read the first line as an edge; if it gives the numbers of vertices and edges, put # before it");
        }
        return List.of(new Entry(draft.build(reading), 1));
    }

    private static List<String> head(TextLines lines) throws IOException {
        return lines.peek(LINES_INSPECTED).stream().filter(TextLines::isContent).toList();
    }

    /** The two numbers of a size line would themselves have been counted as vertices. */
    private static boolean statesSize(String text, int vertices) {
        return IntStream.rangeClosed(vertices - 2, vertices).anyMatch(n -> text.equals(Integer.toString(n)));
    }

    /** Between blanks, a changing number of fields means adjacency lists or names with spaces. Both would be misread. */
    private static void check(TextLines lines, List<String> fields, int columns, char separator) {
        if (fields.size() < 2 || fields.get(0).isEmpty() || fields.get(1).isEmpty()) {
            throw lines.error("expected the two vertices of an edge; complete the line, or put # before it");
        }
        if (fields.size() != columns
                && (separator == Fields.BLANKS || fields.size() > columns)
                && !(fields.size() > 2 && fields.get(2).startsWith("{"))) {
            throw lines.error("this line has " + fields.size() + " fields, but the first edge has " + columns
                    + "; list one edge a line, quote names with spaces, and put # before titles");
        }
    }

    /** Two leading numbers settle it for blanks, since a later weight may hold a decimal comma. */
    private static char separator(List<String> head) {
        List<String> body = head.size() > 1 ? head.subList(1, head.size()) : head;
        if (body.stream().allMatch(line -> line.matches("\\d+\\s+\\d+(\\s.*)?"))) {
            return Fields.BLANKS;
        }
        for (char candidate : SEPARATORS) {
            long split = body.stream()
                    .filter(line -> line.replaceAll("\"[^\"]*\"", "").indexOf(candidate) >= 0)
                    .count();
            if (2 * split > body.size()) {
                return candidate;
            }
        }
        return Fields.BLANKS;
    }

    /** A header has the usual column names, or has words where all other lines have numbers. */
    private static boolean hasHeader(List<List<String>> sample) {
        if (sample.isEmpty()) {
            return false;
        }
        List<String> first = sample.get(0).stream()
                .limit(2)
                .map(field -> field.toLowerCase(Locale.ROOT))
                .toList();
        List<String> later = sample.stream()
                .skip(1)
                .flatMap(fields -> fields.stream().limit(2))
                .map(field -> field.toLowerCase(Locale.ROOT))
                .toList();
        if (later.isEmpty() || first.stream().anyMatch(later::contains)) {
            return false;
        }
        return first.stream().allMatch(field -> field.matches(COLUMN_NAME))
                || String.join(" ", first).matches(COLUMN_PAIR)
                || (first.stream().noneMatch(field -> field.matches("-?\\d+"))
                        && later.stream().allMatch(field -> field.matches("-?\\d+")));
    }
}
