package org.hopsbench.format.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.format.parse.Fields;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.FormulaEscape;
import org.jspecify.annotations.Nullable;

/** The rows of a table as spreadsheets and scripts save them, without titles, blank rows and blank columns on the left. */
final class TableRows {
    private static final int MOST_TITLE_LINES = 8;
    private static final String ANY_SEPARATOR = "\t;,|";

    /** As data frames, NumPy and R write whole numbers. In 1.000 the point may separate thousands, and 2E5 may be a name. */
    private static final Pattern FLOATING =
            Pattern.compile("\\d{1,18}\\.(0{1,2}|0{4,20})|\\d(\\.\\d{1,20})?[eE]\\+(0\\d|1[0-7])");

    /** What a spreadsheet leaves of a number of twelve digits or more. */
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{2,5}E\\+(1[1-9]|[2-9]\\d)");

    private final TextLines lines;
    private final ReadContext context;
    private final char separator;
    private final int margin;
    private final List<List<String>> sample;

    /** A content line of the head, and whether an empty row follows it. */
    private record Line(String text, boolean gapBelow) {}

    /** The head, split into lines that may be titles and the rows below them, of which there is at least one. */
    private record Candidate(List<List<String>> titles, List<List<String>> rows, boolean gap) {
        boolean standsApart() {
            return gap
                    || titles.stream()
                            .allMatch(title -> title.size() != rows.get(0).size());
        }

        boolean hasNumbersBelow() {
            return rows.size() > 1 && rows.stream().skip(1).allMatch(TableRows::isNumeric);
        }

        /** A lone number may be a count or a vertex, and words right above numbers may be their header. */
        boolean areUnlikeRows(char separator) {
            boolean words = titles.stream().noneMatch(title -> isWhole(title.get(0)));
            boolean single = separator != Fields.BLANKS
                    && rows.get(0).size() > 1
                    && titles.stream().allMatch(title -> title.size() == 1);
            boolean aboveNumbers = hasNumbersBelow()
                    && (isNumeric(rows.get(0))
                            ? standsApart()
                            : gap || titles.stream().allMatch(title -> title.size() < 2 || !isWhole(title.get(1))));
            return words && (single || aboveNumbers);
        }
    }

    /**
     * Reads up to the first row, which may be a header.
     *
     * @param separators those to choose from; empty for all, and blanks
     * @param isHeader whether a row surely names the columns
     */
    TableRows(TextLines lines, ReadContext context, String separators, Predicate<List<String>> isHeader)
            throws IOException {
        this.lines = lines;
        this.context = context;
        List<String> top = lines.peek(1);
        String allowed = separators;
        if (!top.isEmpty() && top.get(top.size() - 1).matches("(?i)\"?sep=.?\"?")) {
            String stated =
                    String.valueOf(lines.nextContent()).replace("\"", "").substring("sep=".length());
            allowed = stated.isEmpty() ? separators : stated;
        }
        List<Line> head = head(lines);
        int titles = titles(head, allowed, isHeader);
        List<String> rest = texts(head, titles);
        separator = separator(rest, allowed);
        for (int skipped = 0; skipped < titles; ) {
            String title = String.valueOf(lines.nextContent());
            if (!isEmptyRow(title) && skipped++ == 0) {
                context.note(
                        lines.name(),
                        "skipped " + (titles > 1 ? titles + " lines of titles, from '" : "the title '")
                                + StringUtils.abbreviate(title, 60) + "'");
            }
        }
        List<List<String>> rows = rows(rest, separator);
        margin = rows.stream()
                .mapToInt(row -> (int) row.stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        sample = rows.stream().map(this::cells).toList();
    }

    static boolean isWhole(String cell) {
        return cell.matches("-?\\d+(\\.0+)?") || !whole(cell).equals(cell);
    }

    char separator() {
        return separator;
    }

    /** Whether a line of two plain numbers is a row of these two. */
    boolean startsAtLeft() {
        return margin == 0;
    }

    /** The first rows, which are still to be read. */
    List<List<String>> sample() {
        return sample;
    }

    /** The next row, without empty cells at its end; null after the last. */
    @Nullable
    List<String> next() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (TextLines.isContent(line.strip())) {
                List<String> row = Fields.row(lines, line, separator);
                if (!row.isEmpty()) {
                    if (margin > 0 && !row.stream().limit(margin).allMatch(String::isEmpty)) {
                        throw lines.error("this row starts further left than those above; align the columns");
                    }
                    return cells(row);
                }
            }
        }
        return null;
    }

    /** A vertex's id, which is the same whether it is written as 7, 7.0 or 7e+00. */
    String id(String cell) {
        if (cell.indexOf('+') > 0 && ROUNDED.matcher(cell).matches()) {
            throw lines.error("the id " + cell
                    + " has been rounded by a spreadsheet, so vertices may have merged; export the ids again as text");
        }
        String id = whole(cell);
        if (!id.equals(cell)) {
            context.noteFirst(lines.name(), "fraction", "took ids such as '" + cell + "' as whole numbers");
        }
        return id;
    }

    /** The plain digits of a whole number in floating point; any other cell as it is. */
    private static String whole(String cell) {
        if ((cell.indexOf('.') < 0 && cell.indexOf('+') < 0)
                || !FLOATING.matcher(cell).matches()) {
            return cell;
        }
        BigDecimal number = new BigDecimal(cell).stripTrailingZeros();
        return number.scale() <= 0 ? number.toPlainString() : cell;
    }

    private List<String> cells(List<String> row) {
        List<String> cells = margin == 0 ? row : row.subList(margin, row.size());
        cells.replaceAll(FormulaEscape::plain);
        return cells;
    }

    private static List<Line> head(TextLines lines) throws IOException {
        List<String> all = lines.peekUnstripped(Format.LINES_INSPECTED + MOST_TITLE_LINES);
        return IntStream.range(0, all.size())
                .filter(i -> TextLines.isContent(all.get(i).strip()) && !isEmptyRow(all.get(i)))
                .mapToObj(i -> new Line(all.get(i), i + 1 < all.size() && isEmptyRow(all.get(i + 1))))
                .toList();
    }

    private static boolean isEmptyRow(String line) {
        return StringUtils.containsOnly(line, ANY_SEPARATOR + " \"");
    }

    /** Lines are titles above a sure header or above rows of numbers, if they cannot well be rows themselves. */
    private static int titles(List<Line> head, String allowed, Predicate<List<String>> isHeader) {
        int found = 0;
        for (int above = 0; above <= MOST_TITLE_LINES && above < head.size(); above++) {
            char separator = separator(texts(head, above), allowed);
            List<List<String>> rows = rows(texts(head, above), separator);
            if (rows.isEmpty()) {
                break;
            }
            List<List<String>> titles = rows(texts(head, 0).subList(0, above), separator);
            if (titles.stream().anyMatch(TableRows::isNumeric)) {
                break;
            }

            Candidate candidate =
                    new Candidate(titles, rows, above > 0 && head.get(above - 1).gapBelow());
            if (isHeader.test(rows.get(0)) && (candidate.standsApart() || candidate.hasNumbersBelow())) {
                return above;
            }
            if (found == 0 && candidate.areUnlikeRows(separator)) {
                found = above;
            }
        }
        return found;
    }

    private static boolean isNumeric(List<String> row) {
        return row.size() > 1 && isWhole(row.get(0)) && isWhole(row.get(1));
    }

    private static List<String> texts(List<Line> head, int from) {
        return head.stream().skip(from).map(Line::text).toList();
    }

    private static List<List<String>> rows(List<String> lines, char separator) {
        return lines.stream()
                .map(line -> Fields.split(line, separator))
                .filter(Objects::nonNull)
                .filter(fields -> !fields.isEmpty())
                .toList();
    }

    /** Two leading numbers settle it for blanks, since a later weight may hold a decimal comma. */
    private static char separator(List<String> head, String allowed) {
        List<String> body = head.size() > 1 ? head.subList(1, head.size()) : head;
        String numbers = "\\s*\\d+\\s+\\d+(\\s.*)?";
        if (allowed.isEmpty() && body.stream().allMatch(line -> line.matches(numbers))) {
            // The names of a header between tabs may hold spaces, or be empty.
            boolean tabs = !head.isEmpty()
                    && !head.get(0).matches(numbers)
                    && head.get(0).contains("\t")
                    && body.stream().allMatch(line -> line.matches("\\s*\\d+ *\t *\\d+ *(\t.*)?"));
            return tabs ? '\t' : Fields.BLANKS;
        }
        for (char candidate : (allowed.isEmpty() ? ANY_SEPARATOR : allowed).toCharArray()) {
            long split = body.stream()
                    .filter(line -> line.replaceAll("\"[^\"]*\"", "x").strip().indexOf(candidate) >= 0)
                    .count();
            if (2 * split > body.size()) {
                return candidate;
            }
        }
        return allowed.isEmpty() ? Fields.BLANKS : allowed.charAt(allowed.length() - 1);
    }
}
