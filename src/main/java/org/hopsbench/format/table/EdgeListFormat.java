package org.hopsbench.format.table;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.Fields;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.LabelChoice;
import org.hopsbench.format.parse.PartialGraph;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.format.parse.WordCursor;
import org.hopsbench.internal.io.NumberPairs;
import org.hopsbench.internal.io.TextLines;

/**
 * One edge a line, as SNAP and spreadsheets write them. A column may hold the edges' labels.
 *
 * @param separators those to choose from; empty for all, and blanks
 */
public record EdgeListFormat(String separators) implements Format {
    /** Only a sure header counts, since any other file is read as an edge list in the end. */
    @Override
    public boolean recognises(Head head) {
        return StringUtils.left(head.content().get(0), 32).matches("(?is)\"?source\\W+target\\b.*");
    }

    @Override
    public List<Entry> read(TextLines lines, ReadContext context) throws IOException {
        // The KONECT collection counts each side of a bipartite graph from 1.
        boolean bipartite = lines.peek(1).stream().findFirst().orElse("").matches("%\\s*bip\\b.*");
        return List.of(
                new Parser(lines, context, new TableRows(lines, context, separators, EdgeColumns::namesEnds), bipartite)
                        .read());
    }

    /** The state of reading one file. */
    private static final class Parser {
        private final TextLines lines;
        private final ReadContext context;
        private final TableRows table;
        private final boolean bipartite;
        private final EdgeColumns columns;
        private final PartialGraph partial;
        private List<String> header = List.of();
        private List<String> first = List.of();
        private int labelColumn = -1;

        Parser(TextLines lines, ReadContext context, TableRows table, boolean bipartite) {
            this.lines = lines;
            this.context = context;
            this.table = table;
            this.bipartite = bipartite;
            columns = EdgeColumns.of(lines, table);
            partial = new PartialGraph(lines.name(), context, context.directed());
        }

        Entry read() throws IOException {
            if (!columns.header().isEmpty()) {
                header = Objects.requireNonNull(table.next());
            }
            first = Objects.requireNonNullElse(table.next(), List.of());
            if (first.isEmpty()) {
                throw lines.error("the file ends without an edge; list two vertices a line");
            }
            labelColumn = labelColumn();
            NumberPairs batch = new NumberPairs(table.separator(), first.size());
            boolean plain = Math.max(columns.source(), columns.target()) == 1
                    && labelColumn < 0
                    && !bipartite
                    && table.startsAtLeft();
            for (List<String> row = first; row != null; row = table.next()) {
                if (!row.equals(header)) {
                    add(row);
                } else {
                    context.note(lines.name(), "skipped the repeats of the header");
                }
                while (plain && lines.next(batch)) {
                    for (int i = 0; i < batch.size(); i += 2) {
                        partial.edge(
                                partial.vertex(batch.get(i + columns.source())),
                                partial.vertex(batch.get(i + columns.target())));
                    }
                }
            }
            describe();
            review();
            return partial.entry(context, 1, "", "");
        }

        /** Between blanks, a changing number of fields means adjacency lists or names with spaces. Both would be misread. */
        private void add(List<String> row) {
            if (!columns.areFilled(row)) {
                throw lines.error("expected the two vertices of an edge; complete the line, or put # before it");
            }
            boolean blanks = table.separator() == Fields.BLANKS;
            int width = blanks
                    ? first.size()
                    : Math.max(first.size(), columns.header().size());
            // An empty label in last place leaves no cell.
            boolean bare = labelColumn == columns.header().size() - 1 && Math.max(row.size(), width) == labelColumn + 1;
            if (row.size() != width
                    && (blanks || row.size() > width)
                    && !bare
                    && !(row.size() > 2 && row.get(2).startsWith("{"))) {
                throw lines.error("this line has " + row.size() + " fields, but the first edge has " + width
                        + "; list one edge a line, quote names with spaces, and put # before titles");
            }
            partial.edge(
                    partial.vertex((bipartite ? "left " : "") + table.id(row.get(columns.source())), ""),
                    partial.vertex((bipartite ? "right " : "") + table.id(row.get(columns.target())), ""),
                    labelColumn >= 0 && labelColumn < row.size() ? row.get(labelColumn) : "",
                    lines.number());
        }

        /** A column goes by its name, and by its number from 1. */
        private int labelColumn() {
            LabelChoice choice = context.edgeLabels();
            List<String> names = Fields.names(columns.header());
            int column = choice.isNone() ? -1 : Fields.find(names, "predicate|edge[ _-]?label");
            for (int i = 0; i < Math.max(first.size(), names.size()); i++) {
                if (i != columns.source() && i != columns.target()) {
                    for (String name : List.of(i < names.size() ? names.get(i) : "", Integer.toString(i + 1))) {
                        if (!name.isEmpty()) {
                            choice.offer(name);
                            column = name.equals(choice.named()) ? i : column;
                        }
                    }
                }
            }
            return column;
        }

        private void describe() {
            List<String> names = columns.header();
            if (!names.isEmpty()) {
                context.note(
                        lines.name(),
                        "took the first row as a header, with the source under '" + names.get(columns.source())
                                + "' and the target under '" + names.get(columns.target()) + "'"
                                + (labelColumn >= 0 && labelColumn < names.size()
                                        ? ", labelled by '" + names.get(labelColumn) + "'"
                                        : ""));
            }
            if (bipartite) {
                context.note(
                        lines.name(),
                        "took the ids of the two columns as different vertices, since the first line says 'bip'");
            }
            int width = table.separator() == Fields.BLANKS ? first.size() : Math.max(first.size(), names.size());
            if (width > (labelColumn < 0 ? 2 : 3)) {
                context.note(
                        lines.name(),
                        "ignored all columns but the two vertices"
                                + (labelColumn < 0 ? "; --edge-label makes one the label" : " and the label"));
            }
        }

        /** Looks for signs that the file is something else than it was taken for. */
        private void review() {
            partial.names().lookalikes().ifPresent(note -> context.note(lines.name(), note));
            List<List<String>> rows = table.sample()
                    .subList(header.isEmpty() ? 0 : 1, table.sample().size());
            // With names in the first row and column, or without.
            int margin = header.isEmpty() || !header.get(0).isEmpty() ? 0 : 1;
            if (rows.size() > 2
                    && first.size() > 2
                    && partial.edgeLines() == first.size() - margin
                    && rows.stream()
                            .flatMap(row -> row.stream().skip(margin))
                            .allMatch(field -> field.matches("[01](\\.0+(e\\+00)?)?"))) {
                throw InputException.at(
                        lines.name(), 1, "this looks like an adjacency matrix; list two vertices a line instead");
            }
            // The two numbers of a size line would themselves have been counted as vertices.
            long stated = WordCursor.number(first.get(0));
            if (partial.edgeLines() > 3
                    && header.isEmpty()
                    && WordCursor.number(first.get(1)) == partial.edgeLines() - 1
                    && stated >= partial.vertexCount() - 2
                    && stated <= partial.vertexCount()) {
                context.note(
                        lines.name(),
                        "read the first line as an edge; if it gives the numbers of vertices and edges, put # before it");
            }
        }
    }
}
