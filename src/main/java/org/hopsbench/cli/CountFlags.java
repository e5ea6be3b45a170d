package org.hopsbench.cli;

import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.PluginFaults;
import org.hopsbench.bench.algorithm.Plugins;
import org.hopsbench.bench.data.Data;
import org.hopsbench.bench.data.Dataset;
import org.hopsbench.bench.data.Source;
import org.hopsbench.bench.table.CountColumns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Rng;
import org.hopsbench.core.Status;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.Budget;
import org.hopsbench.count.Count;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.ExactCounter;
import org.hopsbench.count.Hybrid;
import org.hopsbench.count.Query;
import org.hopsbench.count.RootRule;
import org.hopsbench.count.Semantics;
import org.hopsbench.format.GraphFormat;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.runtime.Heap;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.internal.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say what to count and how, which {@code hops count} and {@code hops stats} share. */
final class CountFlags {
    private static final Duration SHORT_BUDGET = Duration.ofMillis(250);
    private static final Duration WARM_UP = Duration.ofSeconds(1);

    @Option(
            names = "--graph",
            required = true,
            paramLabel = "NAME|FILE",
            description = "A dataset, a file or a generator; - is standard input.")
    private String graphName = "";

    @Option(
            names = "--patterns",
            paramLabel = "NAME|FILE|DIR",
            description = "A pattern set, a file, a folder or a generator.")
    private @Nullable String patternsName;

    @Option(
            names = "--pattern",
            paramLabel = "TEXT",
            description = "A pattern written out, such as a-b-c-a or 'a(C)-b(O):double'. May be repeated.")
    private List<String> typed = new ArrayList<>();

    @Option(names = "--pattern-format", paramLabel = "F", description = "As --format, for the files of --patterns.")
    private @Nullable GraphFormat patternFormat;

    @Option(names = "--algorithm", paramLabel = "A", description = "See: hops list algorithms. Default: auto.")
    private @Nullable String algorithmName;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Samples per pattern. With a seed, the result is repeatable.")
    private @Nullable Long iterations;

    @Option(
            names = "--time",
            paramLabel = "T",
            description =
                    "Time per pattern, such as 100ms; a cap with --precision. Default: 1s for estimators, no limit for exact counters.")
    private @Nullable Duration time;

    @Option(
            names = "--precision",
            paramLabel = "P",
            converter = Precision.class,
            description = "Sample until the 95%% interval is this tight, such as 1%% or 0.01.")
    private @Nullable Double precision;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private long threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--root", paramLabel = "rarest|random", description = "Where a sample starts. Default: rarest.")
    private RootRule root = RootRule.RAREST;

    @Option(names = "--ignore-values", description = "Match labels only.")
    private boolean ignoreValues;

    @Option(names = "--trees-only", description = "Skip patterns that are not trees.")
    private boolean treesOnly;

    @Option(names = "--homomorphisms", description = "Let several pattern vertices share an image.")
    private boolean homomorphisms;

    @Option(names = "--directed", description = "Keep the directions of edges, in the graph and the patterns.")
    private boolean directed;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private FetchFlags fetching = new FetchFlags();

    @Mixin
    private PluginOption plugins = new PluginOption();

    /** Reads a percentage or a fraction. */
    static final class Precision implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Converters.share(text)
                    .orElseThrow(() -> new TypeConversionException(
                            "'" + text + "' is not a precision; give one above 0 and below 100%, such as 1% or 0.01"));
        }
    }

    /** The loaded data, and the means to count one pattern. */
    final class Batch {
        private final CountingAlgorithm algorithm;
        private final CountOptions options;
        private final Graph graph;
        private final List<Pattern> patterns;
        private final Terminal terminal;
        private final Set<String> strangers = new HashSet<>();

        private Batch(CountingAlgorithm algorithm, CountOptions options, Terminal terminal) {
            this.algorithm = algorithm;
            this.options = options;
            this.terminal = terminal;
            Source graphSource = input.source(graphName, terminal);
            List<Source> patternSources = Stream.concat(
                            Stream.ofNullable(patternsName),
                            typed.stream().distinct().map(text -> Data.TYPED + text))
                    .map(name -> input.patterns(name, patternFormat, terminal))
                    .toList();
            patternSources.forEach(source -> source.require(Dataset.Kind.PATTERNS));
            fetching.fetchIfAsked(
                    Stream.concat(Stream.of(graphSource), patternSources.stream())
                            .flatMap(source -> source.entries().stream())
                            .toList(),
                    terminal);
            graph = input.graph(graphSource, directed, terminal);
            List<Pattern> all = patternSources.stream()
                    .flatMap(source -> source.patterns(graph, terminal::note).stream())
                    .toList();
            patterns = all.stream()
                    .filter(pattern -> !treesOnly || pattern.isTree())
                    .toList();
            if (patterns.size() < all.size()) {
                terminal.note("--trees-only skips " + (all.size() - patterns.size()) + " of "
                        + Numbers.counted(all.size(), "pattern"));
            }
        }

        CountingAlgorithm algorithm() {
            return algorithm;
        }

        List<Pattern> patterns() {
            return patterns;
        }

        Query query(Pattern pattern) {
            Semantics semantics = homomorphisms ? Semantics.HOMOMORPHISMS : Semantics.EMBEDDINGS;
            Query query = Query.of(graph, pattern, ignoreValues ? semantics.ignoringValues() : semantics);
            query.strangers().stream()
                    .filter(strangers::add)
                    .forEach(name -> terminal.note(pattern.name() + ": the graph has no '" + name
                            + "', so that member of a set matches nothing"));
            return query;
        }

        CountOptions options(Pattern pattern) {
            return options.withSeed(Rng.derive(seed, pattern.name()));
        }

        /** For an exact count that is not under the budget. */
        CountOptions unlimited() {
            return CountOptions.DEFAULT.withThreads((int) threads);
        }

        Row describe(Count count) {
            return CountColumns.of(count)
                    .with("algorithm", algorithm instanceof Hybrid hybrid ? hybrid.source(count) : algorithm.name());
        }

        /** Turns a lack of memory, or a plug-in's failure, into a row. */
        <T> T guarded(Supplier<T> work, Function<Row, T> failure) {
            Row named = Row.EMPTY.with("algorithm", algorithm.name());
            try {
                return work.get();
            } catch (OutOfMemoryError e) {
                return failure.apply(named.with(Row.of(Status.OUT_OF_MEMORY, Heap.remedy())));
            } catch (RuntimeException | Error e) {
                if (!PluginFaults.isPlugin(algorithm)) {
                    throw e;
                }
                return failure.apply(named.with(Row.of(Status.FAILED, PluginFaults.describe(e))));
            }
        }

        /** A cold JVM would spend a short budget on loading and compiling classes. The rehearsal has seeds of its own. */
        void warmUp(BiFunction<Query, CountOptions, CountOptions> adjust) {
            if (!(algorithm instanceof Estimator)
                    || patterns.isEmpty()
                    || time == null
                    || time.compareTo(SHORT_BUDGET) > 0) {
                return;
            }
            long end = System.nanoTime() + WARM_UP.toNanos();
            boolean allExact = true;
            for (int turn = 0; System.nanoTime() - end < 0 && !(allExact && turn == patterns.size()); turn++) {
                Pattern pattern = patterns.get(turn % patterns.size());
                CountOptions own = options.withSeed(Rng.derive(seed, "warm-up\n" + turn));
                allExact &= guarded(
                        () -> {
                            Query query = query(pattern);
                            return Counting.count(algorithm, query, adjust.apply(query, own))
                                    .isExact();
                        },
                        row -> true);
            }
        }
    }

    /** Loads all that is named, and returns the work's exit status. */
    int run(String command, Terminal terminal, ToIntFunction<Batch> work) {
        require(
                patternsName != null || !typed.isEmpty(),
                command
                        + ": the patterns are missing; give --patterns with a file, or --pattern with one such as a-b-c");
        typed.forEach(text ->
                require(!new File(text).isFile(), command + ": " + text + " is a file; give it with --patterns"));
        try (Plugins guests = plugins.load(terminal)) {
            CountingAlgorithm algorithm = plugins.choose(
                    "algorithm", algorithmName, "auto", Algorithms.all(), guests.counters(), CountingAlgorithm::name);
            require(
                    iterations == null || time == null,
                    command + ": --iterations and --time are two budgets; give one");
            require(
                    iterations == null || precision == null,
                    command + ": --iterations and --precision are two budgets; give one");
            require(
                    iterations == null || iterations > 0,
                    command + ": --iterations is " + iterations + "; give 1 or more");
            require(
                    threads > 0 && threads <= Workers.MOST_THREADS,
                    command + ": --threads is " + threads + "; give 1 to " + Workers.MOST_THREADS);
            if ((iterations != null || precision != null) && algorithm instanceof ExactCounter) {
                terminal.note(algorithm.name() + " is exact and ignores "
                        + (iterations != null ? "--iterations" : "--precision"));
            }
            return work.applyAsInt(new Batch(algorithm, options(), terminal));
        }
    }

    boolean ignoresValues() {
        return ignoreValues;
    }

    boolean countsHomomorphisms() {
        return homomorphisms;
    }

    private CountOptions options() {
        CountOptions options = CountOptions.DEFAULT.withThreads((int) threads).withRootRule(root);
        if (precision != null) {
            options = options.withBudget(Budget.precision(precision));
            return time == null ? options : options.withDeadline(time);
        }
        if (time != null) {
            return options.withBudget(Budget.time(time)).withDeadline(time);
        }
        return iterations == null ? options : options.withBudget(Budget.iterations(iterations));
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new InputException(message);
        }
    }
}
