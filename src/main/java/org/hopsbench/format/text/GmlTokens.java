package org.hopsbench.format.text;

import java.io.IOException;
import org.apache.commons.text.StringEscapeUtils;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.TextLines;

/** The words, strings and brackets of a GML file. */
final class GmlTokens {
    /** What a token is. */
    enum Kind {
        WORD,
        STRING,
        OPEN,
        CLOSE,
        END
    }

    private final TextLines lines;
    private String line = "";
    private int at;
    private boolean quoted;
    private String text = "";

    GmlTokens(TextLines lines) {
        this.lines = lines;
    }

    /** The last word, or the last string without its quotes and with its entities resolved. */
    String text() {
        return text;
    }

    /** The same as an id, where 7, +7 and 007 are one number. */
    String id() {
        return quoted || text.length() < 2 || text.charAt(0) > '0' ? text : text.replaceFirst("^\\+?0*(?=\\d+$)", "");
    }

    long line() {
        return lines.number();
    }

    InputException error(String message) {
        return lines.error(message);
    }

    Kind next() throws IOException {
        if (!skipBlanks()) {
            return Kind.END;
        }
        char first = line.charAt(at++);
        if (first == '[' || first == ']') {
            return first == '[' ? Kind.OPEN : Kind.CLOSE;
        }
        quoted = first == '"';
        if (quoted) {
            text = resolved(string());
            return Kind.STRING;
        }
        int start = at - 1;
        while (at < line.length() && !Character.isWhitespace(line.charAt(at)) && "[]\"".indexOf(line.charAt(at)) < 0) {
            at++;
        }
        text = line.substring(start, at);
        return Kind.WORD;
    }

    private String resolved(String written) {
        try {
            return written.indexOf('&') < 0 ? written : StringEscapeUtils.unescapeHtml4(written.replace("&apos;", "'"));
        } catch (IllegalArgumentException e) {
            throw error("this string has an entity &#...; that is no character; correct it");
        }
    }

    private boolean skipBlanks() throws IOException {
        while (at >= line.length() || Character.isWhitespace(line.charAt(at)) || line.charAt(at) == '#') {
            if (at < line.length() && line.charAt(at) != '#') {
                at++;
            } else {
                String next = lines.nextContent();
                if (next == null) {
                    return false;
                }
                line = next;
                at = 0;
            }
        }
        return true;
    }

    private String string() throws IOException {
        long opened = lines.number();
        StringBuilder content = new StringBuilder();
        while (line.indexOf('"', at) < 0) {
            content.append(line, at, line.length()).append('\n');
            String next = lines.next();
            if (next == null) {
                throw InputException.at(
                        lines.name(), opened, "the string that starts here never ends; close its quote");
            }
            line = lines.checked(next);
            at = 0;
        }
        int end = line.indexOf('"', at);
        content.append(line, at, end);
        at = end + 1;
        return content.toString();
    }
}
