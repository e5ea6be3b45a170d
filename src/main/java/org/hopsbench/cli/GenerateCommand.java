package org.hopsbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hopsbench.bench.data.PlantedRecipe;
import org.hopsbench.bench.data.Source;
import org.hopsbench.bench.data.workload.Workloads;
import org.hopsbench.bench.result.TruthFile;
import org.hopsbench.bench.table.CountColumns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.InputException;
import org.hopsbench.count.Budget;
import org.hopsbench.count.CountOptions;
import org.hopsbench.format.GmlWriter;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hops data generate}. */
@Command(
        name = "generate",
        sortOptions = false,
        description = "Write a workload of patterns for a graph, or what a generator makes, as GML.")
final class GenerateCommand implements Runnable {
    private static final String WORKLOAD = "workload";
    private static final List<String> WORKLOAD_OPTIONS =
            List.of("--min-vertices", "--max-vertices", "--count", "--iterations", "--seed");

    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            paramLabel = "workload|GENERATOR",
            description =
                    "Patterns that are neither rare nor frequent in --graph; or a generator or generated dataset.")
    private String what = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "A new folder for patterns, a new file for graphs.")
    private Path out = Path.of("");

    @Option(names = "--graph", paramLabel = "NAME|FILE", description = "The graph that patterns are for.")
    private @Nullable String graphName;

    @Option(names = "--min-vertices", paramLabel = "N", description = "Default: 4.")
    private long smallest = 4;

    @Option(names = "--max-vertices", paramLabel = "N", description = "Default: 10.")
    private long largest = 10;

    @Option(names = "--count", paramLabel = "N", description = "Patterns of each size. Default: 100.")
    private long count = 100;

    @Option(names = "--iterations", paramLabel = "N", description = "Samples to judge a candidate by. Default: 100000.")
    private long iterations = 100_000;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Mixin
    private InputOptions input = new InputOptions();

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        require(
                !Files.exists(out)
                        || (Files.isDirectory(out) && SafeFiles.list(out).isEmpty()),
                out + " exists already; remove it or choose another --out");
        if (what.equals(WORKLOAD)) {
            workload();
            return;
        }
        Source source = input.source(what, terminal);
        require(
                source.isGenerated(),
                "'" + what + "' is not generated; give '" + WORKLOAD + "' or a generator such as people:");
        for (String option : WORKLOAD_OPTIONS) {
            require(
                    !Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option),
                    option + " is for '" + WORKLOAD + "'; give a generator its settings as name:key=value");
        }
        if (source.expectedPatterns() > 0) {
            require(
                    graphName != null || !what.startsWith("grown-"),
                    "these patterns are grown in a graph; give --graph");
            Graph host = graphName == null ? new GraphBuilder().build() : graph();
            source.patterns(host, terminal::note).forEach(this::write);
        } else {
            require(!Files.exists(out), out + " is a folder; name a file with --out");
            PlantedRecipe.generate(what).ifPresent(planted -> {
                Path truth = TruthFile.beside(out);
                require(!Files.exists(truth), truth + " exists already; remove it or choose another --out");
                TruthFile.write(truth, what, planted);
                terminal.say("wrote " + truth);
            });
            SafeFiles.write(
                    out,
                    input.database(source, terminal).stream()
                            .map(Transaction::graph)
                            .map(GmlWriter::text)
                            .collect(Collectors.joining()));
        }
        terminal.say("wrote " + out);
    }

    private void workload() {
        require(
                smallest >= 2 && smallest <= largest && largest <= Workloads.MOST_VERTICES,
                "the sizes run from " + smallest + " to " + largest
                        + "; give --min-vertices and --max-vertices in order, from 2 to " + Workloads.MOST_VERTICES);
        require(count > 0 && count <= 1_000_000, "--count is " + count + "; give 1 to 1000000");
        require(iterations > 1, "--iterations is " + iterations + "; give 2 or more");
        CountOptions options = CountOptions.DEFAULT
                .withBudget(Budget.iterations(iterations))
                .withThreads(Runtime.getRuntime().availableProcessors());
        Workloads workloads = new Workloads(graph(), (int) count, options, seed);
        List<String> columns = List.of("pattern", "vertices", "edges", "estimate", "std_error");
        terminal.print(Table.csvLine(columns));
        workloads.generate((int) smallest, (int) largest, (level, size) -> {
            for (Workloads.Selected selected : level) {
                write(selected.pattern());
                Row row = CountColumns.of(selected.estimate())
                        .with("pattern", selected.pattern().name())
                        .with("vertices", size)
                        .with("edges", selected.pattern().graph().edgeCount());
                terminal.print(Table.csvLine(columns.stream().map(row::get).toList()));
            }
            if (level.size() < count) {
                terminal.note(Numbers.counted(level.size(), "pattern") + " of " + size + " vertices met the rule"
                        + (level.isEmpty() ? ", so no larger ones can be grown" : ""));
            }
        });
    }

    private Graph graph() {
        if (graphName == null) {
            throw new InputException("hops data generate: a workload is made for a graph; give --graph");
        }
        return input.graph(input.source(graphName, terminal), false, terminal);
    }

    private void write(Pattern pattern) {
        SafeFiles.write(out.resolve(pattern.name() + ".gml"), GmlWriter.text(pattern));
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new InputException("hops data generate: " + message);
        }
    }
}
