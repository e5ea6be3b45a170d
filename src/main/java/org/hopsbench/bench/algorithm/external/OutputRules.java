package org.hopsbench.bench.algorithm.external;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.internal.text.Spelling;

/**
 * The table {@code [output]}: regular expressions that pick the answer from a program's output, line by line.
 *
 * @param file where the results are, if not on standard output
 * @param result matches an estimate, a mined pattern, or the number of mined patterns
 * @param total whether it is the last of these
 * @param parts match the lines that follow a mined pattern's, one for each vertex and edge
 * @param time matches the program's own measure of its time, in units of {@code secondsPerUnit}
 * @param ready matches a line that a batch program prints once it has loaded its input
 * @param zeroStatus the exit status by which a counter says that a pattern has no match; 0 if there is none
 */
record OutputRules(
        Optional<String> file,
        Pattern result,
        boolean total,
        boolean treesOnly,
        boolean omitsSingleVertices,
        Optional<Parts> parts,
        Optional<Pattern> time,
        BigDecimal secondsPerUnit,
        Optional<Pattern> ready,
        Duration loadTime,
        int zeroStatus) {

    /** For a miner that spells its patterns out. */
    record Parts(Pattern vertex, Pattern edge) {}

    static OutputRules read(Section output, boolean mines, boolean batch) {
        List<String> keys = new ArrayList<>(List.of("file", "seconds", "milliseconds"));
        keys.addAll(
                mines
                        ? List.of("pattern", "total", "finds", "omits-single-vertices", "vertex", "edge")
                        : List.of("estimate", "ready", "load-time", "zero-status"));
        output.allowOnly(keys);
        String result = mines ? either(output, "pattern", "total") : "estimate";
        if (!output.has(result)) {
            throw output.error(
                    result,
                    "[output] must say how to read the results; add a line such as "
                            + (mines ? "pattern = '^# (?<support>\\d+)'" : "estimate = 'Estimate: (\\S+)'"));
        }
        String time = either(output, "seconds", "milliseconds");
        if (batch && !output.has(time)) {
            throw output.error(
                    time, "a batch program must report its time per query; add seconds or milliseconds to [output]");
        }
        if (!batch && output.has("ready")) {
            throw output.error("ready", "only a batch program takes this key; remove it, or add 'list' to [input]");
        }
        String loadTime = output.text("load-time", output.has(time) ? "60s" : "");
        if (output.has("load-time") && !output.has(time)) {
            throw output.error(
                    "load-time", "loading counts unless the program reports its time; add seconds or milliseconds");
        }
        return new OutputRules(
                output.has("file") ? Optional.of(Layout.path(output, "file", "")) : Optional.empty(),
                result.equals("pattern") ? perPattern(output) : capturing(output, result),
                result.equals("total"),
                output.choice("finds", "trees", "subgraphs").equals("trees"),
                output.flag("omits-single-vertices"),
                parts(output),
                output.has(time) ? Optional.of(capturing(output, time)) : Optional.empty(),
                time.equals("seconds") ? BigDecimal.ONE : new BigDecimal("0.001"),
                output.has("ready") ? Optional.of(expression(output, "ready")) : Optional.empty(),
                loadTime.isEmpty() ? Duration.ZERO : duration(output, loadTime),
                output.whole("zero-status", 0));
    }

    /** What the first group of the expression holds in this line, if the line matches. */
    static Optional<String> capture(Pattern expression, String line) {
        Matcher matcher = expression.matcher(line);
        return matcher.find()
                ? Optional.of(Objects.requireNonNullElse(matcher.group(1), "").strip())
                : Optional.empty();
    }

    /** The number that the text spells, unless it is negative. */
    static Optional<BigDecimal> amount(String text) {
        // The bound on the exponent keeps later arithmetic small.
        return text.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?")
                ? Optional.of(new BigDecimal(text))
                : Optional.empty();
    }

    Optional<Double> seconds(String reported) {
        return amount(reported)
                .map(value -> value.multiply(secondsPerUnit).doubleValue())
                .filter(Double::isFinite);
    }

    /** Whether each mined pattern comes with a group of this name. */
    boolean tells(String group) {
        return !total && tells(result, group);
    }

    /** Whether the size of each mined pattern is known. */
    boolean tellsSizes() {
        return parts.isPresent() || tells("vertices");
    }

    private static Optional<Parts> parts(Section output) {
        if (!output.has("vertex") && !output.has("edge")) {
            return Optional.empty();
        }
        String given = output.has("vertex") ? "vertex" : "edge";
        if (!output.has("vertex") || !output.has("edge")) {
            throw output.error(given, "'vertex' and 'edge' go together; give both or neither");
        }
        if (!output.has("pattern") || tells(perPattern(output), "vertices")) {
            throw output.error(
                    given, "'vertex' and 'edge' need a 'pattern' that does not capture its size; remove them");
        }
        return Optional.of(new Parts(expression(output, "vertex"), expression(output, "edge")));
    }

    private static boolean tells(Pattern expression, String group) {
        return expression.pattern().contains("(?<" + group + ">");
    }

    private static String either(Section output, String usual, String other) {
        if (output.has(usual) && output.has(other)) {
            throw output.error(other, "'" + usual + "' and '" + other + "' exclude each other; remove one");
        }
        return output.has(other) ? other : usual;
    }

    private static Duration duration(Section output, String text) {
        try {
            return Durations.parse(text);
        } catch (IllegalArgumentException e) {
            throw output.error("load-time", String.valueOf(e.getMessage()));
        }
    }

    private static Pattern perPattern(Section output) {
        Pattern expression = expression(output, "pattern");
        List<String> known = List.of("support", "vertices", "edges");
        Matcher groups = Pattern.compile("\\(\\?<(\\w+)>").matcher(expression.pattern());
        while (groups.find()) {
            if (!known.contains(groups.group(1))) {
                throw output.error(
                        "pattern",
                        "unknown group '" + groups.group(1) + "'; " + Spelling.remedy(groups.group(1), known));
            }
        }
        if (tells(expression, "vertices") != tells(expression, "edges")) {
            throw output.error("pattern", "the groups 'vertices' and 'edges' go together; give both or neither");
        }
        return expression;
    }

    private static Pattern capturing(Section output, String key) {
        Pattern expression = expression(output, key);
        if (expression.matcher("").groupCount() == 0) {
            throw output.error(
                    key, "this expression captures nothing; put the number in brackets, as in 'Result: (\\S+)'");
        }
        return expression;
    }

    private static Pattern expression(Section output, String key) {
        try {
            return Pattern.compile(output.text(key));
        } catch (PatternSyntaxException e) {
            throw output.error(key, "this is no regular expression (" + e.getDescription() + "); correct it");
        }
    }
}
