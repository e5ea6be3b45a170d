package org.hopsbench.bench.algorithm.external;

import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.jspecify.annotations.Nullable;

/** Counts the patterns in a miner's output as the built-in miners count theirs. */
final class PatternTally {
    private final OutputRules rules;
    private final SizeBound bound;
    private final int threshold;
    private final boolean supports;
    private final boolean sizes;
    private final Matcher matcher;
    private final IntConsumer onPattern;
    private boolean matched;
    private long patterns;
    private long trees;
    private long supportSum;
    private @Nullable String badLine;

    /** The line of a pattern whose parts are still being counted. */
    private @Nullable String heading;

    private long vertexLines;
    private long edgeLines;

    /** The consumer gets each pattern's number of vertices, where the rules tell it. */
    PatternTally(OutputRules rules, SizeBound bound, int threshold, IntConsumer onPattern) {
        this.onPattern = onPattern;
        this.rules = rules;
        this.bound = bound;
        this.threshold = threshold;
        supports = rules.tells("support");
        sizes = rules.tellsSizes();
        matcher = rules.result().matcher("");
    }

    void read(String line) {
        if (badLine != null) {
            return;
        }
        if (!matcher.reset(line).find()) {
            rules.parts().ifPresent(parts -> {
                vertexLines += parts.vertex().matcher(line).find() ? 1 : 0;
                edgeLines += parts.edge().matcher(line).find() ? 1 : 0;
            });
        } else if (rules.parts().isPresent()) {
            finish();
            heading = line;
        } else {
            accept(line);
        }
    }

    /** Ends the pattern whose parts were being counted. Must follow the last line. */
    void finish() {
        if (badLine == null && heading != null && matcher.reset(heading).find()) {
            accept(heading);
        }
        heading = null;
        vertexLines = 0;
        edgeLines = 0;
    }

    /** The matcher has just matched this line. */
    private void accept(String line) {
        matched = true;
        try {
            if (rules.total()) {
                patterns = whole(matcher.group(1), 0);
            } else {
                add();
            }
        } catch (NumberFormatException e) {
            badLine = line;
        }
    }

    /** Whether any line was a result. */
    boolean matched() {
        return matched;
    }

    /** The first result with an unreadable number, or with a support below the threshold. */
    Optional<String> badLine() {
        return Optional.ofNullable(badLine);
    }

    /** The columns, given the supports of the frequent single vertices. */
    Row row(IntSummaryStatistics singleVertices) {
        IntSummaryStatistics added = rules.omitsSingleVertices() ? singleVertices : new IntSummaryStatistics();
        for (long i = 0; sizes && i < added.getCount(); i++) {
            onPattern.accept(1);
        }
        Row row = Row.EMPTY.with(Columns.PATTERNS, patterns + added.getCount());
        if (rules.treesOnly() || sizes) {
            row = row.with(Columns.TREES, (sizes ? trees : patterns) + added.getCount());
        }
        return supports ? row.with(Columns.SUPPORT_SUM, supportSum + added.getSum()) : row;
    }

    private void add() {
        if (sizes) {
            boolean spelt = rules.parts().isPresent();
            long vertices = whole(spelt ? Long.toString(vertexLines) : matcher.group("vertices"), 1);
            long edges = spelt ? edgeLines : whole(matcher.group("edges"), 0);
            if (vertices > bound.vertices() || edges > bound.edges()) {
                return;
            }
            trees += edges < vertices ? 1 : 0;
            onPattern.accept((int) vertices);
        }
        supportSum += supports ? whole(matcher.group("support"), threshold) : 0;
        patterns++;
    }

    private static long whole(@Nullable String text, long least) {
        long value = Long.parseLong(Objects.requireNonNullElse(text, "").strip());
        if (value < least) {
            throw new NumberFormatException();
        }
        return value;
    }
}
