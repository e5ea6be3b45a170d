package org.hopsbench.bench.algorithm.external;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.text.Spelling;

/** An argument list with placeholders in braces. No shell sees it, so an argument stays one whatever it holds. */
record Arguments(List<String> templates) {
    /** A doubled brace stands for a single one. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{|\\{([A-Za-z][\\w-]*)}");

    static Arguments read(Section top, List<String> known) {
        List<String> templates = top.texts("arguments");
        if (!top.has("arguments")) {
            throw top.error("arguments", "the key 'arguments' is missing; add a list such as [\"-i\", \"{graph}\"]");
        }
        if (templates.size() == 1 && templates.get(0).matches("(?s).*(\\s\\{|}\\s).*")) {
            throw top.error(
                    "arguments",
                    "this looks like a shell line; give each argument by itself, as in [\"-i\", \"{graph}\"]");
        }
        templates.forEach(template -> check(top, "arguments", template, known));
        return new Arguments(templates);
    }

    /** The placeholders in the value of a key, all of which must be known. */
    static List<String> check(Section section, String key, String template, List<String> known) {
        List<String> names = placeholders(template).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                String remedy = name.equals("output") && key.equals("arguments")
                        ? "name the file with the key 'file' in [output]"
                        : Spelling.remedy(name, known);
                throw section.error(key, "unknown placeholder {" + name + "}; " + remedy);
            }
        }
        return names;
    }

    static String fill(String template, Map<String, String> values) {
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(match -> match.group(1) == null
                        ? "{"
                        : Matcher.quoteReplacement(Objects.requireNonNull(values.get(match.group(1)))));
    }

    /** The absolute paths that the arguments may hold, also as in {@code --model=PATH} or a class path. */
    Stream<Path> paths(Path here) {
        return templates.stream()
                .flatMap(template ->
                        Stream.of(template.split("[=:,;\\s'\"]"), template.split("=", 2), new String[] {template}))
                .flatMap(Arrays::stream)
                .map(part -> part.substring(Math.max(0, part.indexOf("{here}"))))
                .map(part -> new File(part.replace("{here}", here.toString()).replaceFirst("/\\*$", "")))
                .filter(file -> file.isAbsolute() && file.exists())
                .map(File::toPath);
    }

    boolean use(String placeholder) {
        return templates.stream().flatMap(Arguments::placeholders).anyMatch(placeholder::equals);
    }

    List<String> fill(Map<String, String> values) {
        return templates.stream().map(template -> fill(template, values)).toList();
    }

    private static Stream<String> placeholders(String template) {
        return PLACEHOLDER.matcher(template).results().flatMap(match -> Stream.ofNullable(match.group(1)));
    }
}
