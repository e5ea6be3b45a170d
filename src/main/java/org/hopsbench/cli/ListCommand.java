package org.hopsbench.cli;

import java.util.Locale;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.external.Program;
import org.hopsbench.bench.data.Catalogue;
import org.hopsbench.bench.data.DataFolder;
import org.hopsbench.bench.data.Dataset;
import org.hopsbench.bench.data.Origin;
import org.hopsbench.bench.definition.Definitions;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.count.Estimator;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.Miners;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hops list}. */
@Command(name = "list", description = "List what there is to run.")
final class ListCommand implements Runnable {
    /** What can be listed. */
    enum Topic {
        EXPERIMENTS,
        ALGORITHMS,
        DATASETS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "experiments|algorithms|datasets")
    private Topic topic = Topic.EXPERIMENTS;

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Stream<Row> rows = switch (topic) {
            case EXPERIMENTS ->
                Definitions.bundled().stream()
                        .map(definition -> Row.EMPTY
                                .with("id", definition.id())
                                .with(
                                        "claims",
                                        definition.presentation().claims().size())
                                .with("title", definition.title())
                                .with("also", String.join(" ", definition.also())));
            case ALGORITHMS ->
                Stream.of(
                                Algorithms.all().stream().map(ListCommand::describe),
                                Miners.all().stream().map(ListCommand::describe),
                                Stream.of(ReafumFlags.LISTING),
                                Program.bundled().stream().map(ListCommand::describe))
                        .flatMap(group -> group);
            case DATASETS -> Catalogue.bundled().all().stream().map(this::describe);
        };
        terminal.print(Table.of(rows.toList()));
    }

    private static Row describe(CountingAlgorithm algorithm) {
        return Row.EMPTY
                .with("name", algorithm.name())
                .with("kind", algorithm instanceof Estimator ? "estimator" : "exact")
                .with("patterns", algorithm.treesOnly() ? "trees" : "any")
                .with("description", algorithm.description())
                .with("citation", algorithm.citation());
    }

    private static Row describe(Miner miner) {
        return Row.EMPTY
                .with("name", miner.name())
                .with("kind", miner.probabilistic() ? "probabilistic-miner" : "exact-miner")
                .with("patterns", miner.treesOnly() ? "trees" : "connected")
                .with("description", miner.description())
                .with("citation", miner.citation());
    }

    private static Row describe(Program program) {
        return Row.EMPTY
                .with("name", program.name())
                .with("kind", program.mines() ? "external-miner" : "external-estimator")
                .with("description", program.description())
                .with("citation", program.citation());
    }

    private Row describe(Dataset dataset) {
        String state = dataset.origin() instanceof Origin.Generated
                ? "generated"
                : DataFolder.of(terminal.environment()).has(dataset) ? "present" : "missing";
        Row row = Row.EMPTY
                .with("name", dataset.name())
                .with("kind", dataset.kind().toString())
                .with("state", state)
                .with("description", dataset.description());
        return terminal.interactive() ? row : row.with("citation", dataset.citation());
    }
}
