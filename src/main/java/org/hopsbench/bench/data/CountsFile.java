package org.hopsbench.bench.data;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.FormulaEscape;

/**
 * Known counts, a line each: the pattern's name, perhaps a time with its unit, and the count. Blanks, commas, colons or
 * semicolons part them. A header is skipped, and so are titles above it.
 */
final class CountsFile {
    private static final String GAP = "\"?[\\s,;:|]+\"?";

    /** Unless it is quoted, a name has blanks only before a sure separator: "a 1,200" must not pass for "a 1" and 200. */
    private static final String NAME =
            "(?:\"([^\"]+)\"|([^\\s,;:|\"]+)|([^\\t,;|\"]*?(?:[^\\s\\d,;|\"](?=,)|[^\\s,;|\"](?=[;\\t]))))";

    private static final Pattern LINE =
            Pattern.compile("[\\s,;]*" + NAME + GAP + "(?:[\\d.]+[a-z]+" + GAP + ")?(\\d+)(?:\\.0)?[\\s,;\"]*");

    private CountsFile() {}

    /** By the names as written, in the order of the file. */
    static Map<String, BigInteger> read(Path file, Consumer<String> notes) {
        Map<String, BigInteger> counts = new LinkedHashMap<>();
        List<String> lines =
                TextLines.readAll(file, notes).lines().map(String::strip).toList();
        int header = header(lines);
        if (header >= 0) {
            String first =
                    lines.stream().filter(CountsFile::isFilled).findFirst().orElseThrow();
            notes.accept(file + ": took line " + (header + 1) + " as a header"
                    + (first.equals(lines.get(header))
                            ? ""
                            : ", and skipped the titles from '" + StringUtils.abbreviate(first, 60) + "'"));
        }
        for (int i = header + 1; i < lines.size(); i++) {
            if (!isFilled(lines.get(i)) || (header >= 0 && lines.get(i).equals(lines.get(header)))) {
                continue;
            }
            Matcher fields = LINE.matcher(lines.get(i));
            if (!fields.matches()) {
                throw InputException.at(
                        file.toString(),
                        i + 1L,
                        "expected a pattern's name and its count in plain digits; write it as: path3 1200");
            }
            String name =
                    FormulaEscape.plain(ObjectUtils.firstNonNull(fields.group(1), fields.group(2), fields.group(3))
                            .strip());
            BigInteger count = new BigInteger(fields.group(4));
            if (!counts.computeIfAbsent(name, key -> count).equals(count)) {
                throw InputException.at(
                        file.toString(), i + 1L, name + " has another count above; remove one of the two");
            }
        }
        if (counts.isEmpty()) {
            throw new InputException(file + ": holds no count; write a line such as: path3 1200");
        }
        return counts;
    }

    /** The last line without a digit above the first count, or -1. */
    private static int header(List<String> lines) {
        int header = -1;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (isFilled(line) && LINE.matcher(line).matches()) {
                break;
            }
            header = isFilled(line) && line.chars().noneMatch(Character::isDigit) ? i : header;
        }
        return header;
    }

    private static boolean isFilled(String line) {
        return TextLines.isContent(line) && !line.matches("[\\s,;\"]*");
    }
}
