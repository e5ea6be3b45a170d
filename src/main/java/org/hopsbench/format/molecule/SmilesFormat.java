package org.hopsbench.format.molecule;

import java.io.IOException;
import java.util.List;
import org.hopsbench.format.parse.Fields;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.Numbers;

/** Molecules in SMILES: one a line with an optional name, or a table with a header. See {@link Molecules}. */
public final class SmilesFormat implements Format {

    @Override
    public boolean recognises(Head head) {
        return SmilesColumns.of(head.content()).isPresent();
    }

    @Override
    public int firstPosition() {
        return 1;
    }

    @Override
    public List<Entry> read(TextLines lines, ReadContext context) throws IOException {
        List<String> head = lines.peek(Format.LINES_INSPECTED).stream()
                .filter(TextLines::isContent)
                .toList();
        SmilesColumns columns = SmilesColumns.of(head).orElse(new SmilesColumns(Fields.BLANKS, List.of(), 0, 0, 1, -1));
        for (int i = 0; i < columns.linesAbove(); i++) {
            String line = String.valueOf(lines.nextContent());
            if (i + 1 < columns.linesAbove() && !line.startsWith("sep=")) {
                context.note(lines.name(), "skipped the lines above the header");
            }
        }
        columns.remark(head).ifPresent(remark -> context.note(lines.name(), remark));
        Molecules molecules = new Molecules(lines.name(), Molecules.Notation.SMILES, context);
        for (String line = lines.next(); line != null; line = lines.next()) {
            // Stripping a line would move the columns of one that starts with an empty cell.
            String stripped = line.strip();
            if (TextLines.isContent(stripped) || columns.isRow(stripped)) {
                columns.row(line, lines).ifPresent(molecules::add);
            }
        }
        List<Entry> entries = molecules.finish();
        if (entries.isEmpty()) {
            throw lines.error("the file ends without a molecule; list one a line");
        }
        long classless =
                entries.stream().filter(entry -> entry.category().isEmpty()).count();
        if (columns.category() >= 0 && classless > 0) {
            context.note(lines.name(), "found no class for " + Numbers.counted(classless, "molecule"));
        }
        return entries;
    }
}
