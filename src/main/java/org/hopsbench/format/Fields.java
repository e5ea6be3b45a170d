package org.hopsbench.format;

import java.util.ArrayList;
import java.util.List;
import org.hopsbench.support.TextLines;
import org.jspecify.annotations.Nullable;

/** Splits a line into fields. A field may be in double quotes, within which a doubled quote stands for one. */
final class Fields {
    /** As a separator: any run of white space. */
    static final char BLANKS = ' ';

    private Fields() {}

    /** The stripped fields, without empty ones at the end or a trailing comment. Null if a quote is not closed. */
    static @Nullable List<String> split(String line, char separator) {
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
    static List<String> split(TextLines lines, String line, char separator) {
        List<String> fields = split(line, separator);
        if (fields == null) {
            throw lines.error("a quote is not closed on this line; close it");
        }
        return fields;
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
