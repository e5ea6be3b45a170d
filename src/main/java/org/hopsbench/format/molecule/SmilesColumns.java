package org.hopsbench.format.molecule;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hopsbench.format.parse.Fields;
import org.hopsbench.format.parse.WordCursor;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.Numbers;

/**
 * Where the lines of a file keep a molecule, its name and its class. A column that is absent is -1.
 *
 * @param header the columns' names, or none
 * @param linesAbove the content lines before the first molecule, header included
 */
record SmilesColumns(char separator, List<String> header, int linesAbove, int smiles, int id, int category) {
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', Fields.BLANKS);
    private static final int MOST_TITLE_LINES = 3;
    private static final List<String> IDS =
            List.of("id", "mol_id", "molecule_id", "compound_id", "zinc_id", "chembl_id", "cid", "name", "title");
    private static final String ATOM = "\\[\\d*[A-Za-z*][^\\[\\]\\s,]*\\]|Cl|Br|[BCNOPSFIbcnops*]";
    private static final Pattern SHAPE = Pattern.compile("(?:" + ATOM + ")(?:" + ATOM + "|[-=#$:/\\\\.()%\\d])*+");

    /** Aromatic atoms stand in rings, which words such as Bob lack. */
    private static final Pattern WORD = Pattern.compile("[^\\d\\[]*[bcnops][^\\d\\[]*");

    /** A bracket atom, a multiple bond, a branch or a ring: what no vertex name has. */
    private static final Pattern STRUCTURE = Pattern.compile("[\\[=#]|\\(.+\\).|(\\d)[A-Za-z].*[A-Za-z]\\1");

    /** Empty unless these first content lines hold molecules. */
    static Optional<SmilesColumns> of(List<String> head) {
        for (int above = 0; above < Math.min(head.size(), MOST_TITLE_LINES + 1); above++) {
            Optional<SmilesColumns> table = withHeader(head, above);
            if (table.isPresent()) {
                return table;
            }
        }

        for (int smiles = 0; smiles < 2; smiles++) {
            for (char separator : SEPARATORS) {
                SmilesColumns plain = new SmilesColumns(separator, List.of(), 0, smiles, 1 - smiles, -1);
                if (plain.fits(head)) {
                    return Optional.of(plain);
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<SmilesColumns> withHeader(List<String> head, int above) {
        for (char separator : SEPARATORS) {
            if (separator != Fields.BLANKS && head.get(above).indexOf(separator) < 0) {
                continue;
            }
            List<String> header = cells(head.get(above), separator);
            List<String> names =
                    header.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
            int smiles = names.indexOf("smiles");
            for (int i = 0; smiles < 0 && i < names.size(); i++) {
                smiles = names.get(i).matches("(canonical|isomeric)[ _]?smiles|\\w+_smiles") ? i : -1;
            }
            int id = IDS.stream()
                    .mapToInt(names::indexOf)
                    .filter(i -> i >= 0)
                    .findFirst()
                    .orElse(-1);
            SmilesColumns table =
                    new SmilesColumns(separator, header, above + 1, smiles, id, Molecules.classField(header));
            List<String> rows = head.subList(above + 1, head.size());
            // An edge list may have a vertex named smiles.
            if (smiles >= 0
                    && (rows.isEmpty()
                            ? above == 0
                            : rows.stream()
                                    .flatMap(row -> cells(row, separator).stream())
                                    .anyMatch(SmilesColumns::hasShape))) {
                return Optional.of(table);
            }
        }
        return Optional.empty();
    }

    /** Whether a line that starts like a comment is a row after all, as one with the id #7 is. */
    boolean isRow(String line) {
        List<String> cells = cells(line, separator);
        return smiles > 0 && separator != Fields.BLANKS && hasShape(cell(cells, smiles));
    }

    Optional<String> remark(List<String> head) {
        if (header.isEmpty()) {
            if (separator != Fields.BLANKS
                    && head.stream().anyMatch(line -> cells(line, separator).size() > 2)) {
                return Optional.of(
                        "read a SMILES and a name from each line; to use more, add a header such as smiles,id,class");
            }
            // A line such as "CNN news" is an edge as well.
            boolean doubtful = head.stream()
                    .map(line -> cells(line, separator))
                    .allMatch(cells -> cells.size() > 1
                            && !STRUCTURE.matcher(cell(cells, smiles)).find());
            return doubtful
                    ? Optional.of(
                            "read the lines as SMILES with names; if they are edges, add the header 'source target'")
                    : Optional.empty();
        }
        if (category >= 0) {
            return Optional.of("took the column '" + header.get(category) + "' as the class");
        }
        return header.size() > (id < 0 ? 1 : 2)
                ? Optional.of("found no class among the columns; name one 'class' if there is one")
                : Optional.empty();
    }

    /** Empty for a row of empty cells. */
    Optional<Molecules.Text> row(String line, TextLines lines) throws IOException {
        long start = lines.number();
        List<String> cells = header.isEmpty()
                ? Fields.split(lines, lines.checked(line), separator)
                : Fields.row(lines, line, separator);
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        if (!header.isEmpty()) {
            long width = separator == Fields.BLANKS
                    ? cells.size()
                    : line.chars().filter(c -> c == separator).count() + 1;
            boolean longName = separator == Fields.BLANKS && id == header.size() - 1;
            if ((width < header.size() && lines.number() == start) || (cells.size() > header.size() && !longName)) {
                throw lines.error("this row has " + Numbers.counted(cells.size(), "cell") + ", but the header has "
                        + header.size()
                        + "; get the whole file, complete the row, or quote cells that hold the separator");
            }
        }
        if (cell(cells, smiles).isEmpty()) {
            throw lines.error("this row has no SMILES; add it or remove the row");
        }
        String name = separator == Fields.BLANKS && id > smiles && id >= header.size() - 1 && id < cells.size()
                ? String.join(" ", cells.subList(id, cells.size()))
                : cell(cells, id);
        return Optional.of(new Molecules.Text(cells.get(smiles), lines.number(), name, cell(cells, category)));
    }

    /** Without a header, most lines need a molecule, and one must be unlike an edge between two such names. */
    private boolean fits(List<String> head) {
        int molecules = 0;
        boolean sure = false;
        boolean separated = separator == Fields.BLANKS;
        for (String line : head) {
            List<String> cells = cells(line, separator);
            String text = cell(cells, smiles);
            if (separator == '\t' && WordCursor.count(text) > 1) {
                // Blanks and tabs are mixed.
                return false;
            }
            boolean structured = hasShape(text) && STRUCTURE.matcher(text).find();
            if (structured
                    || (hasShape(text) && (cells.size() == 1 || text.chars().noneMatch(Character::isDigit)))) {
                molecules++;
                separated |= cells.size() > 1;
                boolean chain = smiles == 0 && text.length() > 2 && !hasShape(cell(cells, id));
                sure |= cells.size() == 1 || structured || chain;
            }
        }
        return sure && separated && 2 * molecules >= head.size();
    }

    private static boolean hasShape(String text) {
        return SHAPE.matcher(text).matches() && !WORD.matcher(text).matches();
    }

    private static List<String> cells(String line, char separator) {
        List<String> cells = Fields.split(line, separator);
        return cells == null ? new ArrayList<>() : cells;
    }

    private static String cell(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
}
