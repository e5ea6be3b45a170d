package org.hopsbench.cli;

import java.util.List;
import java.util.Optional;
import org.hopsbench.bench.report.VariationSheet;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.reafum.ApproximatePattern;
import org.hopsbench.mine.reafum.Instance;
import org.hopsbench.mine.reafum.Reafum;
import org.hopsbench.mine.reafum.ReafumResult;
import org.hopsbench.mine.reafum.Recovery;

/** Writes what a run of {@code reafum} found, and tells how it went. */
record ReafumOutput(
        Reafum reafum, MiningOptions options, ReafumResult result, List<Transaction> database, Terminal terminal) {
    private static final List<String> COLUMNS =
            List.of("id", "vertices", "edges", "support", "pattern", "graph", "edits", "instance", "embedding");
    private static final int MOST_DRAWN = 120;

    void write(PatternOutput output, boolean instances) {
        Optional<String> shortfall = result.progress().map(how -> "cut short by " + limit() + " " + how);
        if (instances) {
            writeInstances();
        } else {
            output.print(List.copyOf(result.patterns()), database, shortfall, terminal);
        }
        output.draw(
                result.patterns().size(),
                MOST_DRAWN,
                shortfall,
                terminal,
                (first, title) -> VariationSheet.svg(result.patterns(), first, title));
        shortfall.ifPresent(terminal::say);
        if (shortfall.isEmpty() && result.patterns().isEmpty()) {
            terminal.say(
                    "no pattern" + (reafum.minVertices() > 1 ? " of " + reafum.minVertices() + " or more vertices" : "")
                            + " has instances in " + options.support().in(database.size()) + " of the "
                            + Numbers.counted(database.size(), "graph")
                            + "; lower --support, or raise --edits or --representatives");
        }
    }

    /** The default limit suits exact trees, and may cut approximate patterns without anyone having asked for it. */
    void noteSizeLimit() {
        if (result.patterns().stream().anyMatch(pattern -> pattern.vertexCount() == options.maxVertices())) {
            terminal.note("patterns stop growing at " + options.maxVertices()
                    + " vertices; for larger ones, raise --max-vertices");
        }
    }

    void score(List<Graph> planted) {
        Recovery recovery;
        try {
            recovery = Recovery.of(
                    planted,
                    result.patterns().stream().map(ApproximatePattern::graph).toList(),
                    reafum.edits(),
                    options.time().map(Deadline::after).orElse(Deadline.NONE));
        } catch (DeadlineException e) {
            terminal.say("the edit distances to the planted patterns took longer than --time, so there is no score");
            return;
        }
        terminal.say(
                "recovered " + recovery.recovered() + " of " + Numbers.counted(recovery.planted(), "planted pattern")
                        + " within " + Numbers.counted(reafum.edits(), "edit")
                        + (recovery.recovered() == 0
                                ? ""
                                : ", " + recovery.identical() + " of them exactly, at a mean edit distance of "
                                        + Numbers.brief(recovery.distance()))
                        + "; " + Numbers.counted(recovery.others(), "other pattern") + " reported");
    }

    private String limit() {
        return switch (result.ending()) {
            case INSTANCE_BOUND -> "--max-instances";
            case PATTERN_CAP -> "--max-patterns";
            case TIME_BUDGET, FINISHED -> "--time";
        };
    }

    private void writeInstances() {
        terminal.print(Table.csvLine(COLUMNS));
        for (int id = 0; id < result.patterns().size(); id++) {
            ApproximatePattern pattern = result.patterns().get(id);
            String start = id + "," + pattern.vertexCount() + "," + pattern.edgeCount() + "," + pattern.support() + ","
                    + pattern.text() + ",";
            StringBuilder rows = new StringBuilder();
            for (Instance instance : pattern.instances()) {
                Transaction graph = database.get(instance.graph());
                rows.append(start)
                        .append(Table.csvLine(List.of(
                                graph.id(),
                                Integer.toString(instance.edits()),
                                instance.text(),
                                PatternOutput.vertices(instance.vertices(), graph))));
            }
            terminal.print(rows.toString());
        }
    }
}
