package org.hopsbench.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hopsbench.core.InputException;

/**
 * Where an edge list keeps the two ends of an edge.
 *
 * @param header the fields of the first line if it names the columns, otherwise none
 */
record EdgeColumns(int source, int target, List<String> header) {
    private static final String SUFFIX = "[ _-]?(node|vertex)?[ _-]?(id)?";
    private static final String SOURCE = "(source|from|src|start|head)" + SUFFIX;
    private static final String TARGET = "(target|to|dst|tgt|dest|destination|end|tail)" + SUFFIX;
    /** Such as "protein1 protein2". The first group is the stem. */
    private static final String PAIR = "(\\D+)1 \\1(2)|(\\w+[ _-]|node|vertex)a \\3b";

    private static final String WHOLE = "-?\\d+";

    /** A header has the usual column names, or has words where all other lines have numbers. Its words do not recur. */
    static EdgeColumns of(String file, List<List<String>> sample) {
        return sample.isEmpty()
                ? new EdgeColumns(0, 1, List.of())
                : fromHeader(file, sample).orElseGet(() -> withoutHeader(file, sample));
    }

    private static Optional<EdgeColumns> fromHeader(String file, List<List<String>> sample) {
        List<String> first = sample.get(0).stream()
                .map(field -> field.toLowerCase(Locale.ROOT))
                .toList();
        List<String> ends = first.stream().limit(2).toList();
        List<String> later = sample.stream()
                .skip(1)
                .flatMap(fields -> fields.stream().limit(2))
                .map(field -> field.toLowerCase(Locale.ROOT))
                .toList();
        if (ends.stream().anyMatch(later::contains)) {
            return Optional.empty();
        }
        int source = find(first, SOURCE);
        int target = find(first, TARGET);
        if (source >= 0 && target >= 0) {
            return Optional.of(new EdgeColumns(source, target, sample.get(0)));
        }
        if (Math.max(source, target) >= 0 && find(ends, "weight") >= 0) {
            throw InputException.at(
                    file, 1, "the header names only one end of an edge; name the columns source and target");
        }
        boolean words = ends.stream().noneMatch(field -> field.matches(WHOLE))
                && later.stream().allMatch(field -> field.matches(WHOLE));
        String stem = ends.get(0).substring(0, Math.max(0, ends.get(0).length() - 1));
        boolean pair =
                String.join(" ", ends).matches(PAIR) && later.stream().noneMatch(field -> field.startsWith(stem));
        return !later.isEmpty() && (words || pair)
                ? Optional.of(new EdgeColumns(0, 1, sample.get(0)))
                : Optional.empty();
    }

    private static EdgeColumns withoutHeader(String file, List<List<String>> sample) {
        if (sample.stream().allMatch(fields -> fields.get(0).endsWith(":"))) {
            throw InputException.at(file, 1, "these look like adjacency lists; list two vertices a line instead");
        }
        if (hasRelationInTheMiddle(sample)) {
            throw InputException.at(
                    file,
                    1,
                    "the second column looks like a relation, not a vertex; remove it, or add a header that names source and target");
        }
        return new EdgeColumns(0, 1, List.of());
    }

    /** As in "a -- b", or in "a pp b" on every line. A star with weights has numbers in third place. */
    private static boolean hasRelationInTheMiddle(List<List<String>> sample) {
        if (sample.stream().anyMatch(fields -> fields.size() < 3)) {
            return false;
        }
        String middle = sample.get(0).get(1);
        boolean amongNumbers = !middle.matches(WHOLE)
                && sample.stream()
                        .allMatch(fields ->
                                fields.get(0).matches(WHOLE) && fields.get(2).matches(WHOLE));
        return middle.matches("[-<>=~]+")
                || (sample.size() > 1
                        && sample.stream()
                                .allMatch(fields -> fields.get(1).equals(middle)
                                        && (amongNumbers || !fields.get(2).matches("[-+.,\\deE]*\\d|\\{.*"))));
    }

    boolean areFilled(List<String> fields) {
        return fields.size() > Math.max(source, target)
                && !fields.get(source).isEmpty()
                && !fields.get(target).isEmpty();
    }

    private static int find(List<String> fields, String form) {
        return IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).matches(form))
                .findFirst()
                .orElse(-1);
    }
}
