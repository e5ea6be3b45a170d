package org.hopsbench.bench.study.counting;

import java.math.BigInteger;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hopsbench.bench.algorithm.PluginFaults;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.CountColumns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.count.Count;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.Hybrid;
import org.hopsbench.count.Query;
import org.hopsbench.count.exact.Exact;
import org.hopsbench.count.statistics.Targets;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.runtime.Heap;
import org.hopsbench.internal.text.Numbers;

/** One algorithm on the patterns of one graph, in this JVM: the work of {@code hops count} and {@code hops stats}. */
public final class CountBatch {
    private static final Duration SHORT_BUDGET = Duration.ofMillis(250);
    private static final Duration WARM_UP = Duration.ofSeconds(1);

    private final CountingAlgorithm algorithm;
    private final CountRequest request;
    private final Graph graph;
    private final List<Pattern> patterns;
    private final Consumer<String> notes;
    private final Set<String> said = new HashSet<>();

    public CountBatch(
            CountingAlgorithm algorithm, CountRequest request, Graph graph, List<Pattern> all, Consumer<String> notes) {
        this.algorithm = algorithm;
        this.request = request;
        this.graph = graph;
        this.notes = notes;
        patterns = all.stream().filter(request::takes).toList();
        if (patterns.size() < all.size()) {
            notes.accept("--trees-only skips " + (all.size() - patterns.size()) + " of "
                    + Numbers.counted(all.size(), "pattern"));
        }
    }

    public List<Pattern> patterns() {
        return patterns;
    }

    /** A cold JVM would spend a short time on loading and compiling classes. The rehearsal has seeds of its own. */
    public void warmUp(BiFunction<Query, CountOptions, CountOptions> adjust) {
        if (!(algorithm instanceof Estimator)
                || patterns.isEmpty()
                || request.options()
                        .time()
                        .filter(time -> time.compareTo(SHORT_BUDGET) <= 0)
                        .isEmpty()) {
            return;
        }
        // Binding the patterns indexes the graph, which could take all of the rehearsal.
        patterns.forEach(pattern -> guarded(pattern, query -> true, row -> true));
        long end = System.nanoTime() + WARM_UP.toNanos();
        boolean allExact = true;
        for (int turn = 0; System.nanoTime() - end < 0 && !(allExact && turn == patterns.size()); turn++) {
            CountOptions options = request.options("warm-up\n" + turn);
            allExact &= guarded(
                    patterns.get(turn % patterns.size()),
                    query -> Counting.count(algorithm, query, adjust.apply(query, options))
                            .isExact(),
                    row -> true);
        }
    }

    /** With {@code copies}, divided by the pattern's automorphisms. */
    public Row count(Pattern pattern, boolean copies) {
        Row row = guarded(
                pattern,
                query -> {
                    Count count = Counting.count(algorithm, query, request.options(pattern.name()));
                    return describe(copies ? count.dividedBy(symmetries(query)) : count);
                },
                failure -> failure);
        if (row.is(Status.OK) && row.has(Columns.NOTE)) {
            noteOnce(pattern, row.text(Columns.NOTE));
        }
        return row.with(Columns.PATTERN, pattern.name());
    }

    /**
     * At least one row, so that a pattern without embeddings is not passed over in silence.
     *
     * @param child the position among the vertices of the one that a conditional table is about
     */
    public List<Row> statistics(Pattern pattern, int[] vertices, int child, StatisticsView view) {
        List<Row> rows = vertices.length == 0
                ? List.of(Row.of(Status.UNSUPPORTED, "the pattern has no target; give --targets"))
                : guarded(pattern, query -> statistics(query, vertices, child, view), List::of);
        return rows.stream()
                .map(row -> row.with(Columns.PATTERN, pattern.name()))
                .toList();
    }

    private List<Row> statistics(Query query, int[] vertices, int child, StatisticsView view) {
        Targets targets;
        try {
            targets = new Targets(query, vertices);
        } catch (IllegalArgumentException e) {
            return List.of(Row.of(Status.UNSUPPORTED, String.valueOf(e.getMessage())));
        }
        Count count = Counting.count(
                algorithm, query, request.options(query.pattern().name()).withObservation(targets));
        Row outcome = describe(count).only(Columns.ALGORITHM, Columns.STATUS, Columns.NOTE);
        boolean uniform = view == StatisticsView.DIVERGENCE && count.status() == Status.NONE_FOUND;
        if (!uniform
                && count.breakdown()
                        .filter(breakdown -> !breakdown.cells().isEmpty())
                        .isEmpty()) {
            return List.of(
                    count.isExact() && count.note().isEmpty()
                            ? outcome.with(Columns.NOTE, "there is no embedding")
                            : outcome);
        }
        CountOptions unlimited =
                CountOptions.DEFAULT.withThreads(request.options().threads()).withObservation(targets);
        return view.rows(targets, child, count, () -> Counting.count(new Exact(), query, unlimited)).stream()
                .map(outcome::with)
                .toList();
    }

    private BigInteger symmetries(Query query) {
        Pattern pattern = query.pattern();
        BigInteger symmetries = (request.semantics().obeysValues() ? pattern : pattern.withoutValues()).automorphisms();
        if (!symmetries.equals(pattern.withoutValues().automorphisms())) {
            noteOnce(
                    pattern,
                    "its values tell alike vertices apart, so --copies can count one subgraph in several roles");
        }
        if (query.hasChoices()) {
            noteOnce(pattern, "with label sets or wildcards, --copies can count one subgraph in several roles");
        }
        return symmetries;
    }

    private Row describe(Count count) {
        return CountColumns.of(count)
                .with(Columns.ALGORITHM, algorithm instanceof Hybrid hybrid ? hybrid.source(count) : algorithm.name());
    }

    /** Binds the pattern, and turns a lack of memory, or a plug-in's failure, into a row. */
    private <T> T guarded(Pattern pattern, Function<Query, T> work, Function<Row, T> failure) {
        Row named = Row.EMPTY.with(Columns.ALGORITHM, algorithm.name());
        try {
            Query.index(graph, pattern, request.semantics());
            Query query = Query.of(graph, pattern, request.semantics());
            query.strangers()
                    .forEach(name -> noteOnce(
                            pattern, "the graph has no '" + name + "', so that member of a set matches nothing"));
            return work.apply(query);
        } catch (OutOfMemoryError e) {
            return failure.apply(named.with(Row.of(Status.OUT_OF_MEMORY, Heap.remedy())));
        } catch (RuntimeException | Error e) {
            if (!PluginFaults.isPlugin(algorithm)) {
                throw e;
            }
            return failure.apply(named.with(Row.of(Status.FAILED, PluginFaults.describe(e))));
        }
    }

    private void noteOnce(Pattern pattern, String note) {
        if (said.add(note)) {
            notes.accept(pattern.name() + ": " + note);
        }
    }
}
