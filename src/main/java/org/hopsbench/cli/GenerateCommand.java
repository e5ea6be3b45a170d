package org.hopsbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.hopsbench.bench.data.PlantedRecipe;
import org.hopsbench.bench.data.Source;
import org.hopsbench.bench.data.workload.Workloads;
import org.hopsbench.bench.result.TruthFile;
import org.hopsbench.bench.study.StudyKeys;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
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
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hops data generate}. */
@Command(
        name = "generate",
        sortOptions = false,
        description = "Write a workload of patterns for a graph, or what a generator makes, as GML.")
final class GenerateCommand extends Subcommand implements Runnable {
    private static final String WORKLOAD = "workload";
    private static final Key<Integer> SMALLEST = Key.integer(
                    "min-vertices", 2, Workloads.MOST_VERTICES, "Of a workload's patterns.")
            .withDefault(4);
    private static final Key<Integer> LARGEST = Key.integer(
                    "max-vertices", 2, Workloads.MOST_VERTICES, "Of a workload's patterns.")
            .withDefault(10);
    private static final Key<Integer> COUNT =
            Key.integer("count", 1, 1_000_000, "Patterns of each size.").withDefault(100);
    private static final Key<Long> ITERATIONS = Key.whole(
                    "iterations", 2, Long.MAX_VALUE, "Samples to judge a candidate by.")
            .withDefault(100_000L);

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

    @Mixin
    private KeyFlags keys = new KeyFlags(List.of(SMALLEST, LARGEST, COUNT, ITERATIONS, StudyKeys.SEED));

    @Mixin
    private InputOptions input = new InputOptions();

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
        Source source = input.source(what, terminal());
        require(
                source.isGenerated(),
                "'" + what + "' is not generated; give '" + WORKLOAD + "' or a generator such as people:");
        for (String key : keys.settings().values().keySet()) {
            require(false, "--" + key + " is for '" + WORKLOAD + "'; give a generator its settings as name:key=value");
        }
        if (source.expectedPatterns() > 0) {
            require(
                    graphName != null || !what.startsWith("grown-"),
                    "these patterns are grown in a graph; give --graph");
            Graph host = graphName == null ? new GraphBuilder().build() : graph();
            source.patterns(host, terminal()::note).forEach(this::write);
        } else {
            require(!Files.exists(out), out + " is a folder; name a file with --out");
            PlantedRecipe.generate(what).ifPresent(planted -> {
                Path truth = TruthFile.beside(out);
                require(!Files.exists(truth), truth + " exists already; remove it or choose another --out");
                TruthFile.write(truth, what, planted);
                terminal().say("wrote " + truth);
            });
            SafeFiles.write(
                    out,
                    input.database(source, terminal()).stream()
                            .map(Transaction::graph)
                            .map(GmlWriter::text)
                            .collect(Collectors.joining()));
        }
        terminal().say("wrote " + out);
    }

    private void workload() {
        Settings settings = keys.settings();
        int smallest = settings.get(SMALLEST);
        int largest = settings.get(LARGEST);
        int count = settings.get(COUNT);
        require(
                smallest <= largest,
                "the sizes run from " + smallest + " to " + largest
                        + "; give --min-vertices and --max-vertices in order");
        CountOptions options = CountOptions.DEFAULT
                .withBudget(Budget.iterations(settings.get(ITERATIONS)))
                .withThreads(Workers.cores());
        Workloads workloads = new Workloads(graph(), count, options, settings.get(StudyKeys.SEED));
        List<Column<?>> columns =
                List.of(Columns.PATTERN, Columns.VERTICES, Columns.EDGES, Columns.ESTIMATE, Columns.STD_ERROR);
        terminal().print(Table.csvHeader(columns));
        workloads.generate(smallest, largest, (level, size) -> {
            for (Workloads.Selected selected : level) {
                write(selected.pattern());
                Row row = CountColumns.of(selected.estimate())
                        .with(Columns.PATTERN, selected.pattern().name())
                        .with(Columns.VERTICES, size)
                        .with(Columns.EDGES, selected.pattern().graph().edgeCount());
                terminal().print(Table.csvLine(columns, row));
            }
            if (level.size() < count) {
                terminal()
                        .note(Numbers.counted(level.size(), "pattern") + " of " + size + " vertices met the rule"
                                + (level.isEmpty() ? ", so no larger ones can be grown" : ""));
            }
        });
    }

    private Graph graph() {
        if (graphName == null) {
            throw new InputException("hops data generate: a workload is made for a graph; give --graph");
        }
        return input.graph(input.source(graphName, terminal()), false, terminal());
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
