package org.hopsbench.format;

import java.util.List;
import java.util.Locale;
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
    /** These also occur as names of vertices, so they count only as the pair 1, 2 or a, b. */
    private static final String PAIR = "(node|vertex|id)([ _-]?)(1 \\1\\2(2)|a \\1\\2b)";

    private static final String WHOLE = "-?\\d+";

    /** A header has the usual column names, or has words where all other lines have numbers. Its words do not recur. */
    static EdgeColumns of(String file, List<List<String>> sample) {
        EdgeColumns plain = new EdgeColumns(0, 1, List.of());
        if (sample.isEmpty()) {
            return plain;
        }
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
            return plain;
        }
        int source = find(first, SOURCE);
        int target = find(first, TARGET);
        if (source >= 0 && target >= 0) {
            return new EdgeColumns(source, target, sample.get(0));
        }
        if (Math.max(source, target) >= 0 && find(ends, "weight") >= 0) {
            throw InputException.at(
                    file, 1, "the header names only one end of an edge; name the columns source and target");
        }
        boolean words = ends.stream().noneMatch(field -> field.matches(WHOLE))
                && later.stream().allMatch(field -> field.matches(WHOLE));
        return !later.isEmpty() && (words || String.join(" ", ends).matches(PAIR))
                ? new EdgeColumns(0, 1, sample.get(0))
                : plain;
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
