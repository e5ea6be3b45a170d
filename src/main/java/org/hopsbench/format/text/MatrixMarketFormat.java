package org.hopsbench.format.text;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.Fields;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.PartialGraph;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.format.parse.WordCursor;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.internal.io.NumberPairs;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of the Matrix Market, sparse or dense, whose non-zero entries are edges from row to column. Vertices are
 * counted from 1. A matrix that is not square is a bipartite graph, whose columns are counted on after the rows.
 *
 * @see "Boisvert, Pozo and Remington, NISTIR 5935, 1996"
 */
public final class MatrixMarketFormat implements Format {
    /** Vertices cost memory but no space in the file, so a slip in the header must not be taken at its word. */
    private static final int MOST_WITHOUT_ENTRY = 10_000_000;

    private static final String VALUE = "value";
    private static final List<List<String>> QUALIFIERS = List.of(
            List.of("matrix"),
            List.of("coordinate", "array"),
            List.of("pattern", "real", "double", "integer", "unsigned-integer", "complex"),
            List.of("general", "symmetric", "skew-symmetric", "hermitian"));

    @Override
    public boolean recognises(Head head) {
        return head.lines().stream().anyMatch(MatrixMarketFormat::isBanner);
    }

    @Override
    public List<Entry> read(TextLines lines, ReadContext context) throws IOException {
        List<String> head = lines.peek(1);
        int at = IntStream.range(0, head.size())
                .filter(i -> isBanner(head.get(i)))
                .findFirst()
                .orElse(-1);
        if (at < 0) {
            throw lines.error(
                    "the header is not at the top; start the file with a line such as: %%MatrixMarket matrix coordinate pattern symmetric");
        }
        List<String> words = List.of(StringUtils.split(
                lines.checked(head.get(at), at + 1L).toLowerCase(Locale.ROOT).replaceFirst("^%+\\s*matrixmarket", "")));
        for (int i = 0; i < QUALIFIERS.size(); i++) {
            String word = i < words.size() ? words.get(i) : "";
            if (!QUALIFIERS.get(i).contains(word)) {
                throw InputException.at(
                        lines.name(),
                        at + 1L,
                        (word.isEmpty() ? "the header stops early; " : "the header has '" + word + "'; ")
                                + Spelling.remedy(word, QUALIFIERS.get(i)));
            }
        }
        return List.of(new Parser(lines, context, words).read());
    }

    /** Some collections write a single percent sign. */
    private static boolean isBanner(String line) {
        return line.startsWith("%") && StringUtils.left(line, 32).matches("(?is)%%\\s*MatrixMarket.*|%MatrixMarket.*");
    }

    /** The state of reading one file. */
    private static final class Parser {
        private static final Pattern NUMBER =
                Pattern.compile("(?i)[-+]?((\\d++[.,]?\\d*+|[.,]\\d++)([ed][-+]?\\d++)?|inf(inity)?|nan)");

        private final TextLines lines;
        private final ReadContext context;
        private final PartialGraph partial;
        private final boolean dense;
        private final int numbersPerValue;
        private final String symmetry;
        private final boolean labelled;
        private final long start;
        private final long rows;
        private final long columns;
        private final long promised;
        private long entries;
        private long zeros;

        Parser(TextLines lines, ReadContext context, List<String> banner) throws IOException {
            this.lines = lines;
            this.context = context;
            dense = banner.get(1).equals("array");
            numbersPerValue =
                    banner.get(2).equals("pattern") ? 0 : banner.get(2).equals("complex") ? 2 : 1;
            symmetry = banner.get(3);
            labelled = context.edgeLabels().named().equals(VALUE);
            partial = new PartialGraph(lines.name(), context, context.directed() && isGeneral());
            WordCursor sizes = new WordCursor(Objects.requireNonNullElse(lines.nextContent(), ""));
            start = lines.number();
            rows = sizes.nextPadded();
            columns = sizes.nextPadded();
            long stated = dense ? 0 : sizes.nextPadded();
            if (Math.min(rows, Math.min(columns, stated)) < 0 || sizes.advance() || (dense && numbersPerValue == 0)) {
                throw lines.error("expected the numbers of "
                        + (dense ? "rows and columns of an array of values" : "rows, columns and entries")
                        + "; correct this line or the header");
            }
            if (rows != columns && !isGeneral()) {
                throw lines.error("a " + symmetry + " matrix must be square; correct the sizes or the header");
            }
            if (vertices() > GraphBuilder.MAX_VERTICES) {
                throw lines.error("the header promises " + vertices() + " vertices, but a graph has at most "
                        + GraphBuilder.MAX_VERTICES + "; correct it");
            }
            promised =
                    !dense ? stated : isGeneral() ? rows * columns : rows * (rows + 1 - 2L * firstBelowDiagonal()) / 2;
            if (vertices() - 2 * promised > MOST_WITHOUT_ENTRY) {
                throw lines.error("the header promises " + vertices() + " vertices, of which over " + MOST_WITHOUT_ENTRY
                        + " can have no edge; correct it, or give the entries as an edge list");
            }
        }

        Entry read() throws IOException {
            if (dense) {
                readArray();
            } else {
                readCoordinates();
            }
            if (entries != promised) {
                throw InputException.at(
                        lines.name(),
                        start,
                        "this line promises " + promised + " entries, but " + entries
                                + " follow; get the whole file or correct the number");
            }
            partial.countUpTo(vertices());
            if (rows != columns) {
                context.note(
                        lines.name(),
                        "read the matrix as a bipartite graph of its " + rows + " rows and " + columns + " columns");
            } else if (isGeneral() && !context.directed()) {
                context.note(lines.name(), "read the general matrix as an undirected graph");
            }
            if (numbersPerValue > 0) {
                context.edgeLabels().offer(VALUE);
                if (!labelled) {
                    context.note(
                            lines.name(), "ignored the values of the entries; --edge-label value makes them labels");
                }
            }
            if (zeros > 0 && !dense) {
                context.note(lines.name(), "made no edge of " + Numbers.counted(zeros, "stored zero"));
            }
            return partial.entry(context, start, "", "");
        }

        private void readCoordinates() throws IOException {
            NumberPairs batch = new NumberPairs(Fields.BLANKS, 2);
            for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
                WordCursor words = new WordCursor(line);
                long row = words.nextPadded();
                long column = words.nextPadded();
                if (row < 0 || column < 0) {
                    throw lines.error(
                            "expected an entry's row and column as whole numbers between blanks; get the whole file or correct the line");
                }
                String value = value(words);
                if (words.advance()) {
                    throw lines.error(
                            "this entry has more numbers than the header allows; correct the line or the header");
                }
                add(row, column, value, lines.number());
                while (numbersPerValue == 0 && lines.next(batch)) {
                    for (int i = 0; i < batch.size(); i += 2) {
                        add(batch.get(i), batch.get(i + 1), "", lines.number() - (batch.size() - i) / 2 + 1);
                    }
                }
            }
        }

        /** Column by column, and only the lower triangle of a matrix with a symmetry. */
        private void readArray() throws IOException {
            long column = 1;
            long row = 1L + firstBelowDiagonal();
            for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
                WordCursor words = new WordCursor(line);
                String value = value(words);
                if (words.advance() || entries == promised) {
                    throw lines.error("expected " + promised + " values, one a line; correct this line or the sizes");
                }
                add(row++, column, value, lines.number());
                if (row > rows) {
                    column++;
                    row = isGeneral() ? 1 : column + firstBelowDiagonal();
                }
            }
        }

        /** Null for zero. */
        private @Nullable String value(WordCursor words) {
            String value = "";
            boolean zero = numbersPerValue > 0;
            for (int i = 0; i < numbersPerValue; i++) {
                String number = words.next();
                if (!NUMBER.matcher(number).matches()) {
                    throw lines.error(
                            "expected this entry's value; get the whole file, or correct the line or the header");
                }
                String rest = StringUtils.stripStart(number, "+-0.,");
                zero &= rest.isEmpty() || "eEdD".indexOf(rest.charAt(0)) >= 0;
                value = i == 0 ? number : value + " " + number;
            }
            return zero ? null : value;
        }

        private void add(long row, long column, @Nullable String value, long line) {
            if (row < 1 || column < 1 || row > rows || column > columns) {
                throw InputException.at(
                        lines.name(),
                        line,
                        "entry " + row + " " + column + " lies outside the " + rows + " rows and " + columns
                                + " columns, which are counted from 1; correct it or the sizes");
            }
            entries++;
            if (value == null) {
                zeros++;
                return;
            }
            long head = rows == columns ? column : rows + column;
            partial.countUpTo(Math.max(row, head));
            partial.edge((int) row - 1, (int) head - 1, labelled ? value : "", line);
        }

        private long vertices() {
            return rows == columns ? rows : rows + columns;
        }

        private boolean isGeneral() {
            return symmetry.equals("general");
        }

        private int firstBelowDiagonal() {
            return symmetry.equals("skew-symmetric") ? 1 : 0;
        }
    }
}
