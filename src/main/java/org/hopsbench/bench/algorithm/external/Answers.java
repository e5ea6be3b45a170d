package org.hopsbench.bench.algorithm.external;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.internal.text.Durations;

/** The answers that one process of a counter has printed so far. The k-th estimate and the k-th time are query k's. */
final class Answers implements Sandbox.Progress {
    /** Keeps a flood of output from delaying the look at the limits. */
    private static final long BYTES_PER_LOOK = 1 << 20;

    private final OutputRules rules;
    private final Workspace workspace;
    private final int queries;
    private final Duration limit;
    private final List<LineFeed> feeds = new ArrayList<>();
    private final List<String> estimates = new ArrayList<>();
    private final List<String> times = new ArrayList<>();
    private boolean ready;
    private int steps;

    Answers(Workspace workspace, int queries, Duration limit) {
        rules = workspace.program().output();
        this.workspace = workspace;
        this.queries = queries;
        this.limit = limit;
        for (Path output : workspace.outputs()) {
            boolean results = output.equals(workspace.results());
            feeds.add(new LineFeed(output, line -> read(line, results)));
        }
    }

    /** The time until the first sign of progress. */
    Duration firstLimit() {
        return rules.ready().isPresent() ? rules.loadTime() : rules.loadTime().plus(limit);
    }

    @Override
    public Optional<Duration> advance() throws IOException {
        for (LineFeed feed : feeds) {
            feed.advance(BYTES_PER_LOOK);
        }
        int before = steps;
        steps = count() + (ready ? 1 : 0);
        return steps > before ? Optional.of(limit) : Optional.empty();
    }

    void finish(boolean complete) throws IOException {
        for (LineFeed feed : feeds) {
            feed.finish(complete);
        }
    }

    /** Whether the program is known not to have reached its first query. */
    boolean loading() {
        return rules.ready().isPresent() && !ready && estimates.isEmpty();
    }

    /** The number of queries with a whole answer. */
    int count() {
        return Math.min(
                queries, rules.time().isPresent() ? Math.min(estimates.size(), times.size()) : estimates.size());
    }

    /** Why the answers cannot be matched with the queries. Of a process that was cut short, the last may be missing. */
    Optional<String> mismatch(boolean complete) {
        return mismatch(estimates, "an estimate", complete)
                .or(() -> rules.time().flatMap(time -> mismatch(times, "its time", complete)));
    }

    /** The row of an answered query. The wall-clock time serves if the program reports none. */
    Row row(int query, double wallSeconds) {
        Optional<Double> seconds =
                rules.time().isPresent() ? rules.seconds(times.get(query)) : Optional.of(wallSeconds);
        if (seconds.isEmpty()) {
            return workspace.failure("reported a time that is no number from 0 up:", times.get(query));
        }
        Row row = Row.EMPTY.with(Columns.SECONDS, seconds.get());
        Optional<BigDecimal> estimate = OutputRules.amount(estimates.get(query)).map(BigDecimal::stripTrailingZeros);
        if (estimate.isEmpty()) {
            return row.with(workspace.failure("gave an estimate that is no number from 0 up:", estimates.get(query)));
        }
        if (seconds.get() > Durations.seconds(limit)) {
            return row.with(Row.of(Status.TIMEOUT, workspace.note("answered after its time limit", "")));
        }
        return row.with(Columns.ESTIMATE, estimate)
                .with(Row.of(estimate.get().signum() == 0 ? Status.NONE_FOUND : Status.OK, ""));
    }

    private Optional<String> mismatch(List<String> found, String what, boolean complete) {
        return Limits.when(found.size() > queries, "printed several lines that the entry reads as " + what)
                .or(() -> Limits.when(
                        complete && found.size() < queries, "printed no line that the entry reads as " + what));
    }

    /** Keeps one answer too many, which is enough to tell that there are too many. */
    private void read(String line, boolean results) {
        if (results && estimates.size() <= queries) {
            OutputRules.capture(rules.result(), line).ifPresent(estimates::add);
        }
        if (times.size() <= queries) {
            rules.time().flatMap(time -> OutputRules.capture(time, line)).ifPresent(times::add);
        }
        ready = ready || rules.ready().filter(sign -> sign.matcher(line).find()).isPresent();
    }
}
