package org.hopsbench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hopsbench.bench.report.Reporter;
import org.hopsbench.bench.report.Summary;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.result.RunLock;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hops report}. */
@Command(name = "report", description = "Make a run's tables, verdicts, plots and report again from its raw CSV.")
final class ReportCommand extends Subcommand implements Runnable {
    @Mixin
    private StoredRun stored = new StoredRun();

    @Override
    public void run() {
        RunFolder run = stored.folder();
        Reporter reporter = new Reporter(run, terminal()::say);
        run.requireExperiments();
        RunLock lock = RunLock.results(run);
        try (lock) {
            Map<String, Summary> summaries = new LinkedHashMap<>();
            reporter.experiments().forEach(id -> summaries.put(id, reporter.writeExperiment(id)));
            print(summaries, terminal());
            reporter.writePage();
        }
    }

    /** For a person, a table per experiment. For a script, one CSV with the columns of all. */
    static void print(Map<String, Summary> summaries, Terminal terminal) {
        List<Row> rows = new ArrayList<>();
        summaries.forEach((id, summary) -> {
            summary.exact()
                    .rows()
                    .forEach(row ->
                            rows.add(Row.EMPTY.with(Columns.EXPERIMENT, id).with(row)));
            if (terminal.interactive()) {
                terminal.print("\n" + id + "\n" + summary.readable().aligned() + "\n");
            }
        });
        if (!terminal.interactive()) {
            terminal.print(Table.of(rows));
        }
    }
}
