package org.hopsbench.format.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.Fields;
import org.hopsbench.format.parse.LabelChoice;
import org.hopsbench.format.parse.PartialGraph;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.format.source.InputFile;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.Numbers;

/** A table of the vertices' ids and labels, beside a file that has only their edges. */
public final class LabelFile {
    private static final String ID = "(node|vertex)?[ _-]?(id|name)|node|vertex";
    private static final List<String> LABELS =
            List.of("predicate", "class", "type", "category", "label", "group", "community");
    private static final List<String> NO_LABEL = List.of("");

    private final TextLines lines;
    private final ReadContext context;
    private final PartialGraph partial;
    private final TableRows table;
    private int idColumn;
    private int labelColumn = 1;

    private LabelFile(TextLines lines, ReadContext context, PartialGraph partial) throws IOException {
        this.lines = lines;
        this.context = context;
        this.partial = partial;
        table = new TableRows(
                lines,
                context,
                "",
                row -> row.size() > 1
                        && Fields.find(Fields.names(row), ID) >= 0
                        && row.stream().noneMatch(cell -> partial.find(cell) >= 0));
    }

    /** The labels of each vertex of the graph, to which those that only the table has are added. */
    public static List<List<String>> read(Path file, PartialGraph partial, ReadContext context) {
        List<InputFile> inputs = InputFile.of(file);
        if (inputs.size() > 1) {
            throw new InputException(file + ": holds " + inputs.size() + " files; name the one with the labels");
        }
        return context.read(inputs.get(0), lines -> new LabelFile(lines, context, partial).read());
    }

    private List<List<String>> read() throws IOException {
        if (table.sample().stream().allMatch(row -> row.size() < 2)) {
            throw lines.error("expected a vertex's id and its label in each row; add the missing column");
        }
        List<String> first = table.sample().get(0);
        if (hasHeader()) {
            chooseColumns(Fields.names(Objects.requireNonNull(table.next())));
        } else if (first.size() > 2) {
            throw lines.error("this table has " + first.size()
                    + " columns and no header; name them, as in id,label, and quote labels with spaces");
        }
        int known = partial.vertexCount();
        List<List<String>> labels = new ArrayList<>(Collections.nCopies(known, List.of()));
        Map<List<String>, List<String>> interned = new HashMap<>();
        int width = Math.max(2, first.size());
        for (List<String> row = table.next(); row != null; row = table.next()) {
            if (row.size() > width
                    || row.size() <= idColumn
                    || row.get(idColumn).isEmpty()) {
                throw lines.error("expected " + width
                        + " cells with the vertex's id; correct the row, and quote labels that hold the separator");
            }
            String id = table.id(row.get(idColumn));
            int v = partial.vertex(id, "");
            if (v == labels.size()) {
                labels.add(List.of());
            }
            List<String> all = with(labels.get(v), labelColumn < row.size() ? row.get(labelColumn) : "", id);
            labels.set(v, interned.computeIfAbsent(all, same -> same));
        }
        review(labels, known);
        return labels.stream().map(own -> own.isEmpty() ? NO_LABEL : own).toList();
    }

    /** A vertex's labels after one more row. A stated label wins over none. */
    private List<String> with(List<String> earlier, String label, String id) {
        if (earlier.isEmpty() || earlier.contains(label)) {
            return earlier.isEmpty() ? List.of(label) : earlier;
        }
        if (!context.takesSeveralLabels()) {
            throw lines.error("vertex " + id + " has both the label '" + earlier.get(0) + "' and '" + label
                    + "', and only counting takes several; keep one of them");
        }
        return Stream.concat(earlier.stream(), Stream.of(label))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Vertices without a row beside rows without a vertex mean that the two files spell or count ids differently. */
    private void review(List<List<String>> labels, int known) {
        int missing = Collections.frequency(labels, List.of());
        int added = labels.size() - known;
        if (missing > 0 && added > 0) {
            IntFunction<String> ids = partial.names().ids(labels.size());
            throw new InputException(lines.name() + ": has no row for vertex " + ids.apply(labels.indexOf(List.of()))
                    + ", but one for " + ids.apply(known)
                    + ", which has no edge; check that both files use the same ids, and give each vertex a row");
        }
        if (missing > 0) {
            context.note(lines.name(), "has no row for " + missing + " of the vertices, which so have no label");
        }
        if (labels.contains(NO_LABEL)) {
            context.note(
                    lines.name(),
                    "has an empty label in " + Numbers.counted(Collections.frequency(labels, NO_LABEL), "row"));
        }
        if (labels.stream().anyMatch(own -> own.size() > 1)) {
            context.note(lines.name(), "gave each vertex that has several rows all their labels");
        }
        if (added > 0) {
            context.note(
                    lines.name(), "added the vertices of " + Numbers.counted(added, "row") + ", which have no edge");
        }
    }

    /** A first row that is no vertex has the usual names, or stands above numbers, or has a label that does not recur. */
    private boolean hasHeader() {
        List<String> first = table.sample().get(0);
        List<String> names = Fields.names(first);
        List<List<String>> later = table.sample().subList(1, table.sample().size());
        if (first.size() < 2 || TableRows.isWhole(first.get(0))) {
            return false;
        }
        boolean recurs = later.stream().anyMatch(row -> row.contains(first.get(1)));
        if (partial.find(first.get(0)) >= 0) {
            return names.get(0).matches(ID) && LABELS.contains(names.get(1)) && !recurs;
        }
        return Fields.find(names, ID) >= 0 || !recurs;
    }

    private void chooseColumns(List<String> names) {
        idColumn = Math.max(0, names.contains("id") ? names.indexOf("id") : Fields.find(names, ID));
        List<String> others = names.stream()
                .filter(name -> !name.isEmpty() && !name.equals(names.get(idColumn)))
                .toList();
        LabelChoice choice = context.vertexLabels();
        others.forEach(choice::offer);
        choice.requireFound(lines.name());
        String chosen = !choice.named().isEmpty()
                ? choice.named()
                : others.size() == 1
                        ? others.get(0)
                        : LABELS.stream()
                                .filter(others::contains)
                                .findFirst()
                                .orElseThrow(() -> lines.error("cannot tell which column has the labels; name one of "
                                        + String.join(", ", others) + " with --vertex-label"));
        labelColumn = names.indexOf(chosen);
        context.note(
                lines.name(),
                "took the first row as a header, with ids under '" + names.get(idColumn) + "' and labels under '"
                        + chosen + "'");
    }
}
