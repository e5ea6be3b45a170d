package org.hopsbench.format.parse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.TextLines;
import org.jspecify.annotations.Nullable;

/** Splits a line into fields. A field may be in double quotes, within which a doubled quote stands for one. */
public final class Fields {
    /** As a separator: any run of white space. */
    public static final char BLANKS = ' ';

    private static final int MOST_LINES_OF_ROW = 100;

    private Fields() {}

    /** The stripped fields, without empty ones at the end or a trailing comment. Null if a quote is not closed. */
    public static @Nullable List<String> split(String line, char separator) {
        List<String> fields = new ArrayList<>(4);
        int at = skipBlanks(line, 0, separator);
        while (at < line.length()) {
            int end = at;
            if (line.charAt(at) == '"') {
                end = closingQuote(line, at);
                if (end < 0) {
                    return null;
                }
            }
            while (end < line.length() && !separates(line.charAt(end), separator) && !startsComment(line, end)) {
                end++;
            }
            fields.add(unquoted(line.substring(at, end).strip()));
            at = startsComment(line, end) ? line.length() : skipBlanks(line, end + 1, separator);
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** The same for the line that the reader has just returned. */
    public static List<String> split(TextLines lines, String line, char separator) {
        List<String> fields = split(line, separator);
        if (fields == null) {
            throw lines.error("a quote is not closed on this line; close it");
        }
        return fields;
    }

    /** The same for a table, in which a quoted cell may hold line breaks. They become spaces. */
    public static List<String> row(TextLines lines, String first, char separator) throws IOException {
        long start = lines.number();
        String row = lines.checked(first);
        List<String> fields = split(row, separator);
        while (fields == null) {
            String next = separator == BLANKS ? null : lines.next();
            if (next == null || lines.number() - start > MOST_LINES_OF_ROW) {
                throw InputException.at(lines.name(), start, "a quote is not closed in this row; close it");
            }
            row = String.join(" ", row, lines.checked(next));
            // Otherwise a stray quote would swallow the rows up to the next quoted cell.
            fields = StringUtils.countMatches(row, '"') % 2 == 0 ? split(row, separator) : null;
        }
        return fields;
    }

    /** The cells of a header, as they are compared. */
    public static List<String> names(List<String> header) {
        return header.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }

    /** The first of the names that has this form, or -1. */
    public static int find(List<String> names, String form) {
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).matches(form))
                .findFirst()
                .orElse(-1);
    }

    /** A hash sign with a blank on both sides, so that names such as "C#" or "item #4" are kept. */
    private static boolean startsComment(String line, int at) {
        return at > 0
                && at + 1 < line.length()
                && line.charAt(at) == '#'
                && line.charAt(at - 1) <= ' '
                && line.charAt(at + 1) <= ' ';
    }

    private static boolean separates(char c, char separator) {
        return separator == BLANKS ? Character.isWhitespace(c) : c == separator;
    }

    private static int skipBlanks(String line, int from, char separator) {
        int at = from;
        while (at < line.length()
                && Character.isWhitespace(line.charAt(at))
                && (separator == BLANKS || line.charAt(at) != separator)) {
            at++;
        }
        return at;
    }

    private static int closingQuote(String line, int opening) {
        int at = line.indexOf('"', opening + 1);
        while (at >= 0 && line.startsWith("\"\"", at)) {
            at = line.indexOf('"', at + 2);
        }
        return at;
    }

    private static String unquoted(String field) {
        return field.length() > 1 && field.startsWith("\"") && field.endsWith("\"")
                ? field.substring(1, field.length() - 1).replace("\"\"", "\"").strip()
                : field;
    }
}
