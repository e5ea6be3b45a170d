package org.hopsbench.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hopsbench.bench.data.Source;
import org.hopsbench.bench.result.PatternSet;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.InputException;
import org.hopsbench.feature.Bits;
import org.hopsbench.feature.Embedder;
import org.hopsbench.feature.FeatureSet;
import org.hopsbench.feature.MinHash;
import org.hopsbench.feature.Strategy;
import org.hopsbench.graph.Alphabet;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.internal.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code hops embed} and {@code hops similar} share, and the loading of what they name. */
final class FeatureOptions {
    @Option(names = "--patterns", required = true, paramLabel = "FILE", description = "From hops mine --save.")
    private Path file = Path.of("");

    @Option(
            names = "--graphs",
            required = true,
            paramLabel = "NAME|FILE",
            description = "A dataset, a file, a folder or a generator.")
    private String graphsName = "";

    @Option(
            names = "--sketch",
            paramLabel = "K",
            description = "Use min-hash sketches of this size in place of whole vectors.")
    private @Nullable Long sketch;

    @Option(
            names = "--strategy",
            paramLabel = "S",
            description =
                    "The order of tests for whole vectors: brute-force, levelwise, greedy or binary-search. Default: greedy.")
    private @Nullable Strategy strategy;

    @Mixin
    private InputOptions input = new InputOptions();

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private long threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private FetchFlags fetching = new FetchFlags();

    /** The pattern set, and the means to load graphs and embed them. */
    final class Space {
        final PatternSet saved = PatternSet.read(file);
        final FeatureSet features = saved.features(file);
        private final Terminal terminal;

        private final Source source;

        private Space(Terminal terminal) {
            this.terminal = terminal;
            source = source(graphsName);
        }

        List<Transaction> database() {
            return load(graphsName, source);
        }

        /** Molecules get hydrogens if those that were mined had them. */
        Source source(String name) {
            return input.source(name, options -> options.withHydrogensIfMolecules(saved.hydrogens()), terminal);
        }

        List<Transaction> load(String name, Source source) {
            fetching.fetchIfAsked(source.entries(), terminal);
            List<Transaction> graphs = input.database(source, terminal);
            if (saved.hydrogens() && !input.hydrogens() && !source.isOwn()) {
                try {
                    graphs = source.database(true, note -> {});
                } catch (InputException e) {
                    // Other datasets list all their vertices, and the labels are checked below.
                }
            }
            Set<String> labels = new HashSet<>();
            Set<String> edgeLabels = new HashSet<>();
            for (Transaction member : graphs) {
                Alphabet own = member.graph().vertexLabels();
                IntStream.range(0, own.size()).mapToObj(own::name).forEach(labels::add);
                edgeLabels.addAll(member.graph().edgeNames());
            }
            noteStrangers(name, "vertex", labels, features.vertexLabels());
            noteStrangers(name, "edge", edgeLabels, features.edgeLabels());
            if (features.vertexLabels().contains("H") && !labels.contains("H")) {
                terminal.note(name
                        + ": the patterns have the label H and no graph does; if these are molecules, add --hydrogens");
            }
            return graphs;
        }

        List<Bits> vectors(List<Transaction> graphs) {
            return told(embedder(graphs).vectors(strategy == null ? Strategy.GREEDY : strategy));
        }

        List<int[]> sketches(List<Transaction> graphs) {
            return told(embedder(graphs).cheapestSketches(sketchSize()));
        }

        private Embedder embedder(List<Transaction> graphs) {
            return Embedder.of(features, graphs.stream().map(Transaction::graph).toList(), threads(), Deadline.NONE);
        }

        private <T> List<T> told(Embedder.Outcome<T> outcome) {
            terminal.say(Numbers.counted(outcome.results().size(), "graph") + ", "
                    + Numbers.counted(features.size(), "pattern") + ", " + Numbers.brief(outcome.testsPerGraph())
                    + " tests a graph");
            return outcome.results();
        }

        private void noteStrangers(String name, String kind, Set<String> own, Set<String> patterns) {
            if (!own.isEmpty() && !patterns.isEmpty() && Collections.disjoint(own, patterns)) {
                terminal.note(name + ": shares no " + kind + " label with the patterns, which have such as '"
                        + patterns.iterator().next() + "'; check that it is labelled like " + saved.minedFrom());
            }
        }
    }

    Space open(String command, Terminal terminal) {
        if (threads < 1 || threads > Workers.MOST_THREADS) {
            throw new InputException(command + ": --threads is " + threads + "; give 1 to " + Workers.MOST_THREADS);
        }
        if (sketch != null && (sketch < 1 || sketch > MinHash.MOST_ORDERS)) {
            throw new InputException(command + ": --sketch is " + sketch + "; give 1 to " + MinHash.MOST_ORDERS);
        }
        if (sketch != null && strategy != null) {
            throw new InputException(command + ": a sketch has its own order of tests; drop --strategy or --sketch");
        }
        return new Space(terminal);
    }

    /** 0 for whole vectors. */
    int sketchSize() {
        return sketch == null ? 0 : sketch.intValue();
    }

    int threads() {
        return (int) threads;
    }
}
