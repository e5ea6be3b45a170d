package org.hopsbench.report;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hopsbench.definition.Definitions;
import org.hopsbench.result.RunFolder;
import org.hopsbench.result.Table;
import org.hopsbench.support.SafeFiles;

/** Writes everything that is derived from a run's raw results. */
public final class Reporter {
    private final RunFolder run;
    private final Consumer<String> messages;
    private final boolean canDraw = Picture.canDraw();

    public Reporter(RunFolder run, Consumer<String> messages) {
        this.run = run;
        this.messages = messages;
    }

    /** The run's experiments, as a paper orders them. */
    public List<String> experiments() {
        return run.experiments().stream().sorted(Definitions.idOrder()).toList();
    }

    /** Writes one experiment's summary, verdicts and charts. */
    public Summary writeExperiment(String id) {
        Stored stored = Stored.read(run, id);
        Summary summary = Summary.of(stored);
        Table verdicts = Verdicts.of(stored);
        Path folder = run.results(id);
        SafeFiles.write(folder.resolve("summary.csv"), summary.exact().csv());
        SafeFiles.write(folder.resolve("summary.md"), Markup.markdown(summary.readable()));
        SafeFiles.write(folder.resolve("summary.tex"), Markup.latex(summary.readable()));
        SafeFiles.write(folder.resolve("claims.csv"), verdicts.csv());
        if (canDraw) {
            stored.definition().presentation().charts().forEach(chart -> draw(Figure.of(chart, stored), run.plots(id)));
        }
        if (!verdicts.rows().isEmpty()) {
            messages.accept(id + " claims: " + Verdicts.tally(verdicts));
        }
        return summary;
    }

    /** Writes the page for all experiments of the run, with the charts that are there. */
    public void writePage() {
        HtmlReport.write(
                run, experiments().stream().map(id -> Stored.read(run, id)).toList());
        if (!canDraw) {
            messages.accept(
                    "no charts were drawn, since Java finds no font; install fontconfig and a font such as DejaVu, then run: hops report "
                            + run.name());
        }
        messages.accept("the report is " + run.report());
    }

    /** A chart without data is removed, so that an earlier one cannot pass for it. */
    private static void draw(Figure figure, Path folder) {
        Path png = folder.resolve(figure.spec().name() + ".png");
        Path svg = folder.resolve(figure.spec().name() + ".svg");
        if (figure.panels().isEmpty()) {
            SafeFiles.delete(png);
            SafeFiles.delete(svg);
            return;
        }
        Picture picture = new Picture(figure);
        SafeFiles.write(png, picture.png());
        SafeFiles.write(svg, picture.svg());
    }
}
