package org.hopsbench.bench.study.counting;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Rng;
import org.hopsbench.count.Budget;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.count.Query;
import org.hopsbench.count.RootRule;
import org.hopsbench.count.Semantics;
import org.hopsbench.graph.Pattern;
import org.hopsbench.setting.Settings;

/** The settings that all counting studies share: which patterns, which maps, which root, how many threads. */
final class CountingProtocol {
    static final List<String> QUERY_KEYS = List.of(
            "values",
            "homomorphisms",
            "directed",
            "trees-only",
            "min-vertices",
            "max-vertices",
            "per-size",
            "every",
            "max-patterns");

    private static final Duration SHORTEST_TURN = Duration.ofMillis(2);
    /** Budgets from the exhaustive search are so short that planning counts, and the JIT needs thousands of plans. */
    private static final Duration PACED_TURN = Duration.ofNanos(150_000);

    /** For guessing the time before the patterns are loaded. */
    private static final int USUAL_SIZES = 7;

    private static final int WARM_UP_TURNS = 200;
    private static final long WARM_UP_ITERATIONS = 20_000;

    private final Cell cell;
    private final Semantics semantics;
    private final boolean treesOnly;
    private final int smallest;
    private final int largest;
    private final int perSize;
    private final int every;
    private final int maxPatterns;
    private final CountOptions options;

    CountingProtocol(Cell cell) {
        this.cell = cell;
        Settings settings = cell.settings();
        Semantics maps = settings.flag("homomorphisms", false) ? Semantics.HOMOMORPHISMS : Semantics.EMBEDDINGS;
        semantics = settings.choice("values", "obey", "ignore").equals("obey") ? maps : maps.ignoringValues();
        treesOnly = settings.flag("trees-only", false);
        cell.directed();
        smallest = settings.count("min-vertices", 1);
        largest = settings.count("max-vertices", Pattern.MAX_VERTICES);
        perSize = settings.count("per-size", Integer.MAX_VALUE);
        every = settings.count("every", 1);
        maxPatterns = settings.count("max-patterns", Integer.MAX_VALUE);
        options = CountOptions.DEFAULT
                .withThreads(cell.threads())
                .withRootRule(
                        settings.choice("root", "rarest", "random").equals("rarest")
                                ? RootRule.RAREST
                                : RootRule.RANDOM);
    }

    /** The shared keys and a study's own. */
    static List<String> keys(String... own) {
        return Stream.of(QUERY_KEYS, List.of("root"), List.of(own))
                .flatMap(List::stream)
                .toList();
    }

    int patterns(int available) {
        return patterns(available, USUAL_SIZES);
    }

    int mostPatterns(int available) {
        return patterns(available, Pattern.MAX_VERTICES);
    }

    private int patterns(int available, int mostSizes) {
        long sizes = Math.max(0, Math.min(mostSizes, largest - smallest + 1));
        return (int) Math.min((Math.min(available, sizes * perSize) - 1) / every + 1, maxPatterns);
    }

    List<Query> queries(CellData workload) {
        List<Pattern> patterns = new ArrayList<>();
        Int2IntOpenHashMap ofSize = new Int2IntOpenHashMap();
        for (Pattern pattern : workload.counts().isEmpty()
                ? workload.patterns()
                : counted(workload).keySet()) {
            int size = pattern.graph().vertexCount();
            if ((!treesOnly || pattern.isTree())
                    && size >= smallest
                    && size <= largest
                    && ofSize.addTo(size, 1) < perSize) {
                patterns.add(pattern);
            }
        }
        if (patterns.isEmpty()) {
            throw new InputException(cell.patterns()
                    + (treesOnly
                            ? ": holds no tree of the sizes asked for; remove trees-only from the definition"
                            : ": holds no pattern of the sizes asked for; change min-vertices or max-vertices"));
        }
        Optional<Map<String, String>> chosen = PatternSelection.chosen(cell);
        return IntStream.range(0, patterns.size())
                .filter(i -> i % every == 0)
                .mapToObj(patterns::get)
                .limit(maxPatterns)
                .filter(pattern ->
                        chosen.map(names -> names.containsKey(pattern.name())).orElse(true))
                .map(pattern -> Query.of(workload.graph(), pattern, semantics))
                .toList();
    }

    /** The budget of one turn of an estimator's warm-up. It may plan by its time, so a short one is rehearsed in full. */
    CountOptions rehearsal(CountOptions seeded) {
        Duration time = PatternSelection.setsTimes(cell)
                ? PACED_TURN
                : ObjectUtils.min(
                        cell.settings().duration("time", "1s"),
                        ObjectUtils.max(SHORTEST_TURN, cell.warmUpTime().dividedBy(WARM_UP_TURNS)));
        Budget turn = cell.settings().has("iterations")
                ? Budget.iterations(WARM_UP_ITERATIONS)
                : Budget.time(time.dividedBy(2), time);
        return seeded.withBudget(turn).withDeadline(SHORTEST_TURN.multipliedBy(10));
    }

    /** The patterns whose counts are known, in the order of that list. */
    Map<Pattern, BigInteger> counted(CellData workload) {
        Map<Pattern, BigInteger> counted = workload.counted();
        if (counted.isEmpty() && !workload.counts().isEmpty()) {
            throw new InputException(cell.counts() + ": names no pattern of " + cell.patterns()
                    + "; start each line with a name such as "
                    + workload.patterns().get(0).name());
        }
        return counted;
    }

    CountOptions options(Query query) {
        return options.withSeed(Rng.derive(cell.seed(), query.pattern().name()));
    }

    /** Runs the same work under other seeds, a short turn per pattern, until the JIT has had its time. */
    void warmUp(
            CountingAlgorithm algorithm, List<Query> queries, BiFunction<Query, CountOptions, CountOptions> shorten) {
        long end = System.nanoTime() + cell.warmUpTime().toNanos();
        for (int turn = 0; System.nanoTime() - end < 0; turn++) {
            Query query = queries.get(turn % queries.size());
            Counting.trace(
                    algorithm,
                    query,
                    shorten.apply(query, options.withSeed(Rng.derive(cell.seed(), "warm-up\n" + turn))));
        }
        // What has survived so far would make every later pause longer.
        System.gc();
    }

    static Row describe(Query query) {
        return Row.EMPTY.with("pattern", query.pattern().name()).with("pattern_vertices", query.size());
    }
}
