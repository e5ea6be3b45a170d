package org.hopsbench.format.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.Fields;
import org.hopsbench.format.parse.WordCursor;
import org.hopsbench.internal.io.TextLines;

/**
 * Where an edge list keeps the two ends of an edge.
 *
 * @param header the columns' names if the first row has them, otherwise none
 */
record EdgeColumns(int source, int target, List<String> header) {
    private static final String SUFFIX = "[ _.-]?(node|vertex)?[ _.-]?(id|name)?";
    private static final String PREFIX = ":?((node|vertex|id)[ _.-])?";
    private static final String SOURCE = PREFIX + "(source|from|src|start|origin)" + SUFFIX;
    private static final String TARGET = PREFIX + "(target|to|dst|tgt|dest|destination|end)" + SUFFIX;

    /** Graph theory runs from tail to head, and knowledge graphs from head to tail. Each lists its source first. */
    private static final String EITHER_END = "(head|tail)" + SUFFIX;

    /** Such as "protein1 protein2". The first group is the stem. */
    private static final String PAIR = "(\\D+)1 \\1(2)|(\\w+[ _-]|node|vertex)a \\3b";

    /** A column that only numbers the rows. */
    private static final String INDEX = "|id|index|row|no\\.?|nr\\.?|edge[ _-]?(id)?|unnamed: 0";

    /** Whether the row names both ends in the usual words. */
    static boolean namesEnds(List<String> row) {
        return named(row).isPresent();
    }

    /** A header has the usual column names, or has words where all other lines have numbers. Its words do not recur. */
    static EdgeColumns of(TextLines lines, TableRows table) {
        List<List<String>> sample = table.sample();
        if (sample.isEmpty()) {
            return new EdgeColumns(0, 1, List.of());
        }
        Function<String, InputException> fault =
                message -> InputException.at(lines.name(), lines.number() + 1, message);
        return fromHeader(sample, fault)
                .map(columns -> columns.aligned(table, fault))
                .orElseGet(() -> withoutHeader(sample, fault));
    }

    boolean areFilled(List<String> fields) {
        return fields.size() > Math.max(source, target)
                && !fields.get(source).isEmpty()
                && !fields.get(target).isEmpty();
    }

    private static Optional<EdgeColumns> named(List<String> row) {
        List<String> names = Fields.names(row);
        int source = Fields.find(names, SOURCE);
        int target = Fields.find(names, TARGET);
        if (source < 0 || target < 0) {
            source = Fields.find(names, EITHER_END);
            target = source + 1 + Fields.find(names.subList(source + 1, names.size()), EITHER_END);
        }
        return source >= 0 && source != target ? Optional.of(new EdgeColumns(source, target, row)) : Optional.empty();
    }

    private static Optional<EdgeColumns> fromHeader(List<List<String>> sample, Function<String, InputException> fault) {
        List<String> first = Fields.names(sample.get(0));
        int left = first.size() > 2 && first.get(0).matches(INDEX) ? 1 : 0;
        List<String> ends = first.stream().skip(left).limit(2).toList();
        // Files that were joined repeat their header.
        List<String> later = Fields.names(sample.stream()
                .filter(fields -> !fields.equals(sample.get(0)))
                .flatMap(fields -> fields.stream().skip(left).limit(2))
                .toList());
        Optional<EdgeColumns> guess = Optional.of(new EdgeColumns(left, left + 1, sample.get(0)));
        Optional<EdgeColumns> named = named(sample.get(0));
        if (left > 0 && first.get(0).isEmpty() && named.isEmpty()) {
            return guess;
        }
        if (ends.stream().anyMatch(later::contains)
                && !first.subList(0, Math.min(2, first.size())).equals(List.of("source", "target"))) {
            return Optional.empty();
        }
        if (named.isPresent()) {
            return named;
        }
        if (Fields.find(first, SOURCE + "|" + TARGET) >= 0 && ends.contains("weight")) {
            throw fault.apply("the header names only one end of an edge; name the columns source and target");
        }
        boolean words =
                ends.stream().noneMatch(TableRows::isWhole) && later.stream().allMatch(TableRows::isWhole);
        String stem = StringUtils.chop(ends.get(0));
        boolean pair =
                String.join(" ", ends).matches(PAIR) && later.stream().noneMatch(field -> field.startsWith(stem));
        return !later.isEmpty() && ends.size() == 2 && (words || pair) ? guess : Optional.empty();
    }

    /** R leaves the column of row numbers without a name, and between blanks a name of two words counts twice. */
    private EdgeColumns aligned(TableRows table, Function<String, InputException> fault) {
        List<List<String>> rows = table.sample().subList(1, table.sample().size());
        if (rows.isEmpty()) {
            return this;
        }
        int width = rows.get(0).size();
        boolean counted = IntStream.range(0, rows.size())
                .allMatch(i -> WordCursor.number(rows.get(i).get(0))
                        == WordCursor.number(rows.get(0).get(0)) + i);
        if (width == header.size() + 1 && counted && rows.get(0).get(0).matches("[01]")) {
            return new EdgeColumns(
                    source + 1,
                    target + 1,
                    Stream.concat(Stream.of(""), header.stream()).toList());
        }
        if (width > header.size() && namesEnds(header)) {
            throw fault.apply("the header names " + header.size() + " columns, but the first edge has " + width
                    + "; name them all, and quote names that hold the separator");
        }
        if (table.separator() == Fields.BLANKS && width < header.size() && Math.max(source, target) > 1) {
            if (width > 2) {
                throw fault.apply(
                        "the header has more words than the rows have cells; write each column's name as one word");
            }
            return new EdgeColumns(source < target ? 0 : 1, source < target ? 1 : 0, header);
        }
        return this;
    }

    private static EdgeColumns withoutHeader(List<List<String>> sample, Function<String, InputException> fault) {
        if (sample.stream().allMatch(fields -> fields.get(0).endsWith(":"))) {
            throw fault.apply("these look like adjacency lists; list two vertices a line instead");
        }
        if (hasRelationInTheMiddle(sample)) {
            throw fault.apply(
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
        boolean amongNumbers = !TableRows.isWhole(middle)
                && sample.stream()
                        .allMatch(fields -> TableRows.isWhole(fields.get(0)) && TableRows.isWhole(fields.get(2)));
        return middle.matches("[-<>=~]+")
                || (sample.size() > 1
                        && sample.stream()
                                .allMatch(fields -> fields.get(1).equals(middle)
                                        && (amongNumbers || !fields.get(2).matches("[-+.,\\deE]*\\d|\\{.*"))));
    }
}
