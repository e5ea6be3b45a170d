package org.hopsbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hopsbench.bench.canvas.Drawing;
import org.hopsbench.bench.compare.Comparison;
import org.hopsbench.bench.compare.ComparisonText;
import org.hopsbench.bench.compare.ForestPlot;
import org.hopsbench.bench.compare.Verdict;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.run.RunKeys;
import org.hopsbench.bench.study.StudyKeys;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hops compare}. */
@Command(
        name = "compare",
        sortOptions = false,
        customSynopsis = {
            "hops compare OLD NEW [OPTIONS]",
            "   or: hops compare --against GIT-REV [ID|FILE...] [OPTIONS]"
        },
        description = "Tell what got better or worse from one run, or one revision, to another. Exits with 1 on worse.")
final class CompareCommand extends Subcommand implements Callable<Integer> {
    /** What standard output gets. */
    enum Form {
        TABLE,
        CSV,
        MARKDOWN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Key<Double> THRESHOLD = Key.of(
                    "threshold", "P%", CompareCommand::percentage, "The change of a time that is noise.")
            .withDefaultText("10%");

    @Parameters(
            paramLabel = "RUN|ID|FILE",
            description = "Two runs, by name or folder. With --against, the experiments; default: regression.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder of results/ and plots/. Default: here.")
    private Path out = Path.of("");

    @Mixin
    private KeyFlags keys = new KeyFlags(List.of(THRESHOLD, RunKeys.SCALE, StudyKeys.SEED));

    @Option(
            names = "--output-format",
            paramLabel = "table|csv|markdown",
            description = "Default: table on a terminal, else csv.")
    private @Nullable Form form;

    @ArgGroup(exclusive = false)
    private @Nullable AgainstFlags against;

    @Override
    public Integer call() {
        Settings settings = keys.settings();
        if (against == null && (settings.has(RunKeys.SCALE) || settings.has(StudyKeys.SEED))) {
            throw new InputException("hops compare: --scale and --seed are for new runs; add --against GIT-REV");
        }
        if (against == null && words.size() != 2) {
            throw new InputException("hops compare: got " + Numbers.counted(words.size(), "run")
                    + "; name the old run and the new, or give --against GIT-REV");
        }
        double timeThreshold = settings.get(THRESHOLD);
        List<RunFolder> runs = against == null
                ? words.stream().map(word -> RunFolder.find(out, word)).toList()
                : against.measure(
                        words.isEmpty() ? List.of("regression") : words, settings, out, timeThreshold, terminal());
        Comparison comparison = Comparison.of(runs.get(0), runs.get(1), timeThreshold);
        comparison.warnings().forEach(warning -> terminal().say("warning: " + warning));
        comparison.oneSided().forEach(terminal()::say);
        if (comparison.table().rows().isEmpty()) {
            throw new InputException(comparison.old() + " and " + comparison.current()
                    + " have no measured cell in common; run the same experiment in both");
        }
        terminal()
                .print(
                        switch (form != null ? form : terminal().interactive() ? Form.TABLE : Form.CSV) {
                            case TABLE ->
                                ComparisonText.readable(
                                                comparison, comparison.table().rows())
                                        .aligned();
                            case CSV -> comparison.table().csv();
                            case MARKDOWN -> ComparisonText.markdown(comparison);
                        });
        save(comparison);
        terminal().say(comparison.tally());
        return comparison.rows(Verdict.WORSE).isEmpty() ? 0 : Main.FAILED;
    }

    private void save(Comparison comparison) {
        String name = comparison.old() + "-vs-" + comparison.current();
        Path results = out.resolve("results").resolve(name);
        Path plots = out.resolve("plots").resolve(name);
        SafeFiles.write(results.resolve("comparison.csv"), comparison.table().csv());
        SafeFiles.write(results.resolve("comparison.md"), ComparisonText.markdown(comparison));
        if (Drawing.canDraw()) {
            ForestPlot.of(comparison).files(plots, "forest").forEach(SafeFiles::write);
            terminal().say("CSV and Markdown are in " + results + ", and the forest plot is in " + plots);
        } else {
            terminal().say("CSV and Markdown are in " + results + "; for a forest plot, install fontconfig and a font");
        }
    }

    private static double percentage(String typed) {
        String text = Numbers.withPoint(typed);
        if (!text.matches("\\d{1,4}(\\.\\d+)?%")) {
            throw new IllegalArgumentException("give a share such as 5%");
        }
        return Double.parseDouble(text.replace("%", "")) / 100;
    }
}
