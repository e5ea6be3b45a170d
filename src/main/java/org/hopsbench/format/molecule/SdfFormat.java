package org.hopsbench.format.molecule;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.internal.io.TextLines;

/**
 * Molecules as MDL molfiles, V2000 or V3000, each followed by its data fields and a line {@code $$$$}. A molecule's id is
 * its title. See {@link Molecules}.
 */
public final class SdfFormat implements Format {
    private static final int HEADER_LINES = 3;

    /** The end of a counts line or, since old files have no version there, the start of an atom line. */
    private static final Pattern MARK =
            Pattern.compile("^\\d[\\d ]* V[23]000$|^(-?\\d*\\.\\d{4} *){3} [A-Z][a-z]? +-?\\d +\\d");

    @Override
    public boolean recognises(Head head) {
        return head.content().stream().anyMatch(line -> MARK.matcher(line).find());
    }

    @Override
    public int firstPosition() {
        return 1;
    }

    @Override
    public List<Entry> read(TextLines lines, ReadContext context) throws IOException {
        Molecules molecules = new Molecules(lines.name(), Molecules.Notation.MOLFILE, context);
        List<String> record = new ArrayList<>();
        boolean closedOne = false;
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.strip().equals("$$$$")) {
                molecules.add(text(record, lines.number() - record.size(), lines, context));
                record.clear();
                closedOne = true;
            } else {
                record.add(line.stripTrailing());
            }
        }
        if (!String.join("", record).isEmpty()) {
            Molecules.Text last = text(record, lines.number() - record.size() + 1, lines, context);
            // A lone molfile has neither data fields nor a closing line.
            if (closedOne || record.stream().anyMatch(line -> line.startsWith(">"))) {
                throw lines.error("the file ends without its closing '$$$$'; get the whole file, or add that line");
            }
            molecules.add(last);
        }
        return molecules.finish();
    }

    private static Molecules.Text text(List<String> record, long start, TextLines lines, ReadContext context) {
        int end = record.indexOf("M  END");
        if (end <= HEADER_LINES) {
            throw InputException.at(
                    lines.name(),
                    start,
                    "the molecule that starts here lacks its header or 'M  END'; get the whole file or complete it");
        }
        if (record.lastIndexOf("M  END") != end) {
            throw InputException.at(
                    lines.name(),
                    start + end,
                    "a second molecule follows without '$$$$'; put that line between the two");
        }
        if (!record.get(HEADER_LINES).matches("[ \\d]{2}\\d[ \\d]{2}\\d.*")) {
            throw InputException.at(
                    lines.name(),
                    start + HEADER_LINES,
                    "expected the numbers of atoms and bonds, three columns each; keep exactly three header lines above them");
        }
        List<String> names = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (int i = end + 1; i + 1 < record.size(); i++) {
            String line = record.get(i);
            int open = line.indexOf('<');
            if (line.startsWith(">") && open > 0 && line.indexOf('>', open) > 0) {
                names.add(line.substring(open + 1, line.indexOf('>', open)));
                values.add(record.get(i + 1).strip());
            }
        }
        int field = Molecules.classField(names);
        if (field >= 0) {
            context.note(lines.name(), "took the field '" + names.get(field) + "' as the class");
        }
        String title = record.get(0).strip();
        String category = field < 0 ? "" : values.get(field);
        // Other fields are not used, so their encoding does not matter.
        lines.checked(title + category, start);
        return new Molecules.Text(String.join("\n", record.subList(0, end + 1)), start, title, category);
    }
}
