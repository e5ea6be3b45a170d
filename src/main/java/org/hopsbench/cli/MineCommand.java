package org.hopsbench.cli;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.Plugins;
import org.hopsbench.bench.data.Source;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Alphabet;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.Miners;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.SpanningRule;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.UnsupportedGraphException;
import org.hopsbench.mine.reafum.Reafum;
import org.hopsbench.mine.reafum.ReafumResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hops mine}. */
@Command(name = "mine", sortOptions = false, description = "Find the patterns that occur in many graphs of a database.")
final class MineCommand implements Runnable {
    private static final int DEFAULT_SAMPLES = 10;

    private final Terminal terminal;

    @Option(
            names = "--graphs",
            required = true,
            paramLabel = "NAME|FILE",
            description = "A dataset, a file, a folder or a generator.")
    private String graphsName = "";

    @Option(
            names = "--support",
            required = true,
            paramLabel = "10%|19",
            description = "The least share or number of graphs.")
    private Support support = Support.of(1);

    @Option(names = "--algorithm", paramLabel = "A", description = "See: hops list algorithms. Default: exact.")
    private @Nullable String algorithmName;

    @Option(names = "--max-vertices", paramLabel = "N", description = "Default: 10.")
    private long maxVertices = 10;

    @Option(names = "--max-edges", paramLabel = "N", description = "Default: no limit.")
    private long maxEdges = Integer.MAX_VALUE;

    @Option(
            names = "--samples",
            paramLabel = "K",
            description = "Spanning trees of ps and bps, iterations of hops. Default: 10.")
    private @Nullable Long samples;

    @Option(
            names = "--spanning",
            paramLabel = "wilson|kruskal",
            description = "How ps and bps draw their trees. Default: wilson.")
    private SpanningRule spanning = SpanningRule.WILSON;

    @Option(names = "--time", paramLabel = "T", description = "Stop mining after this long, such as 30s.")
    private @Nullable Duration time;

    @Option(names = "--max-patterns", paramLabel = "N", description = "Stop after this many patterns.")
    private long maxPatterns = Integer.MAX_VALUE;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private long threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private ImportanceFlags importance = new ImportanceFlags();

    @Mixin
    private ReafumFlags reafum = new ReafumFlags();

    @Mixin
    private PatternOutput output = new PatternOutput();

    @Mixin
    private PatternSetOutput saving = new PatternSetOutput();

    @Mixin
    private FetchFlags fetching = new FetchFlags();

    @Mixin
    private PluginOption plugins = new PluginOption();

    MineCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try (Plugins guests = plugins.load(terminal)) {
            List<String> builtIn = Stream.concat(Miners.all().stream().map(Miner::name), Stream.of(Reafum.NAME))
                    .toList();
            String name = plugins.choose(
                    "miner",
                    algorithmName,
                    "exact",
                    builtIn,
                    guests.miners().stream().map(Miner::name).toList(),
                    own -> own);
            Stream.concat(Miners.all().stream(), guests.miners().stream())
                    .filter(miner -> miner.name().equals(name))
                    .findFirst()
                    .ifPresentOrElse(this::run, this::runReafum);
        }
    }

    private void run(Miner miner) {
        MiningOptions options = options();
        output.check();
        reafum.refuse(miner.name());
        saving.check();
        importance.check(miner, options, samples != null);
        if (samples != null && !miner.probabilistic()) {
            terminal.note(miner.name() + " is exact and ignores --samples");
        }
        List<Transaction> database = load();
        MiningOptions assured = importance.applied(options, database.size(), terminal);
        MiningResult result = mine(database, "--samples", graphs -> miner.mine(graphs, assured));
        saving.write(graphsName, database, input.hydrogens(), miner, assured, result, terminal);
        Optional<String> shortfall = shortfall(result);
        output.write(result.patterns(), database, shortfall, terminal);
        shortfall.ifPresent(terminal::say);
        if (result.patterns().isEmpty()) {
            terminal.say("no pattern is frequent: " + whyEmpty(database));
        }
    }

    private void runReafum() {
        MiningOptions options = options();
        output.check();
        Reafum miner = reafum.check(options, output, terminal);
        List<Graph> planted = reafum.planted();
        List<Transaction> database = load();
        ReafumResult result = mine(database, "--max-instances", graphs -> miner.mine(graphs, options));
        reafum.report(new ReafumOutput(miner, options, result, database, terminal), output, planted);
    }

    private List<Transaction> load() {
        Source source = input.source(graphsName, terminal);
        fetching.fetchIfAsked(source.entry().stream().toList(), terminal);
        List<Transaction> database = input.database(source, terminal);
        if (database.size() == 1 && database.get(0).graph().vertexLabels().named() == 0) {
            terminal.note(
                    graphsName
                            + ": read as one graph without labels, though a support counts graphs; if it lists molecules, head their column 'smiles'");
        }
        return database;
    }

    private <R> R mine(List<Transaction> database, String memoryFlag, Function<List<Graph>, R> miner) {
        try {
            return miner.apply(database.stream().map(Transaction::graph).toList());
        } catch (UnsupportedGraphException e) {
            throw new InputException(
                    graphsName + ": graph " + database.get(e.graph()).id() + " " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            terminal.say(
                    "to need less memory, raise --support, or lower --max-vertices, --max-patterns or " + memoryFlag);
            throw e;
        }
    }

    private static Optional<String> shortfall(MiningResult result) {
        if (result.ending() == MiningResult.Ending.FINISHED) {
            return Optional.empty();
        }
        List<FrequentPattern> patterns = result.patterns();
        int edges = patterns.isEmpty() ? 0 : patterns.get(patterns.size() - 1).edgeCount();
        return Optional.of("cut short by "
                + (result.ending() == MiningResult.Ending.TIME_BUDGET ? "--time" : "--max-patterns")
                + " after " + Numbers.counted(patterns.size(), "pattern") + ": all of them are frequent, but some with "
                + edges + " or more edges may be missing");
    }

    private String whyEmpty(List<Transaction> database) {
        int threshold = support.in(database.size());
        if (threshold > database.size()) {
            return "the support is " + Numbers.counted(threshold, "graph") + ", but the database has " + database.size()
                    + " and each counts once; lower --support";
        }
        Map<String, Integer> graphsByLabel = new HashMap<>();
        for (Transaction member : database) {
            Alphabet labels = member.graph().vertexLabels();
            IntStream.range(0, labels.size())
                    .forEach(label -> graphsByLabel.merge(labels.name(label), 1, Integer::sum));
        }
        return "the support is " + Numbers.counted(threshold, "graph") + ", but no vertex label occurs in more than "
                + graphsByLabel.values().stream().max(Integer::compare).orElse(0)
                + "; lower --support, or check that the labels are classes and not names";
    }

    private MiningOptions options() {
        MiningOptions options = MiningOptions.of(support)
                .withMaxVertices(within("--max-vertices", maxVertices, MiningOptions.MOST_VERTICES))
                .withMaxEdges(within("--max-edges", maxEdges, Integer.MAX_VALUE))
                .withMaxPatterns(within("--max-patterns", maxPatterns, Integer.MAX_VALUE))
                .withSamples(within("--samples", samples == null ? DEFAULT_SAMPLES : samples, Integer.MAX_VALUE))
                .withThreads(within("--threads", threads, Workers.MOST_THREADS))
                .withSpanningRule(spanning)
                .withSeed(seed);
        return time == null ? options : options.withTime(time);
    }

    private static int within(String flag, long value, int most) {
        return (int) ReafumFlags.within(flag, value, 1, most);
    }
}
