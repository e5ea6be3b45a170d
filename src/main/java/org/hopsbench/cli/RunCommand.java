package org.hopsbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hopsbench.core.InputException;
import org.hopsbench.dataset.Data;
import org.hopsbench.definition.Definition;
import org.hopsbench.definition.Definitions;
import org.hopsbench.definition.Scale;
import org.hopsbench.experiment.Agenda;
import org.hopsbench.experiment.ExperimentRunner;
import org.hopsbench.experiment.Plan;
import org.hopsbench.report.Reporter;
import org.hopsbench.report.Summary;
import org.hopsbench.result.RunFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hops run}. */
@Command(
        name = "run",
        description = "Run experiments, and write their results, plots and report. Finished cells are reused.")
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "ID|FILE",
            description = "An experiment, a paper such as hops, all, or a definition file.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--scale", paramLabel = "smoke|standard|paper", description = "Default: standard.")
    private Scale scale = Scale.STANDARD;

    @Option(names = "--name", paramLabel = "RUN", description = "The run's name. Default: local.")
    private String name = "local";

    @Option(names = "--out", paramLabel = "DIR", description = "Where results/ and plots/ go. Default: here.")
    private Path out = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--dry-run", description = "Say how many cells would run, and for about how long.")
    private boolean dryRun;

    @Mixin
    private Fetching fetching = new Fetching();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        RunFolder run = new RunFolder(out, name);
        Data data = terminal.data();
        List<Plan> plans = definitions().stream()
                .map(definition -> new Plan(definition, scale, seed, data))
                .toList();
        if (dryRun) {
            terminal.print(new Agenda(plans, run).overview());
            return 0;
        }
        fetching.fetchIfAsked(
                plans.stream()
                        .flatMap(plan -> plan.datasets().stream())
                        .distinct()
                        .toList(),
                terminal);
        Shortfalls shortfalls = new Shortfalls();
        Map<String, Summary> summaries = new LinkedHashMap<>();
        try (ExperimentRunner runner = new ExperimentRunner(plans, run, data.folder(), terminal::say)) {
            Reporter reporter = new Reporter(run, terminal::say);
            for (Plan plan : plans) {
                runner.run(plan).rows().forEach(shortfalls::add);
                summaries.put(
                        plan.definition().id(),
                        reporter.writeExperiment(plan.definition().id()));
            }
            ReportCommand.print(summaries, terminal);
            int status = shortfalls.report(terminal);
            reporter.writePage();
            return status;
        }
    }

    private Collection<Definition> definitions() {
        Map<String, Definition> byId = new LinkedHashMap<>();
        for (String word : words) {
            for (Definition definition : Definitions.select(word)) {
                Definition earlier = byId.putIfAbsent(definition.id(), definition);
                if (earlier != null
                        && !(earlier.text().equals(definition.text())
                                && earlier.base().equals(definition.base()))) {
                    throw new InputException(word + ": another experiment of this run has the id '" + definition.id()
                            + "'; give each an id of its own");
                }
            }
        }
        return byId.values();
    }
}
