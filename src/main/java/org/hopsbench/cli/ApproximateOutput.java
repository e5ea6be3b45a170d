package org.hopsbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hopsbench.bench.report.chart.PatternSheet.Tile;
import org.hopsbench.bench.result.TruthFile;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningRequest;
import org.hopsbench.mine.reafum.ApproximatePattern;
import org.hopsbench.mine.reafum.Instance;
import org.hopsbench.mine.reafum.Reafum;
import org.hopsbench.mine.reafum.ReafumMiner;
import org.hopsbench.mine.reafum.Recovery;
import org.hopsbench.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options and the work of writing approximate patterns, which REAFUM finds: their instances, variations and score. */
final class ApproximateOutput {
    static final String MEMORY_FLAG = "--" + ReafumMiner.MAX_INSTANCES;

    private static final List<String> COLUMNS =
            List.of("id", "vertices", "edges", "support", "pattern", "graph", "edits", "instance", "embedding");
    private static final int MOST_DRAWN = 120;

    @Option(names = "--instances", description = "For REAFUM: write a row for each instance of each pattern.")
    private boolean instances;

    @Option(
            names = "--truth",
            paramLabel = "FILE",
            description = "For REAFUM: score the patterns against those that were planted.")
    private @Nullable Path truth;

    private List<Graph> planted = List.of();

    /** Checks the flags and reads the planted patterns, before the database is loaded. */
    void check(Miner miner, PatternOutput output) {
        if (!miner.approximate() && (instances || truth != null)) {
            throw new InputException(
                    "hops mine: " + miner.name() + " takes no " + (instances ? "--instances" : "--truth")
                            + "; add --algorithm " + Reafum.NAME + ", or leave it out");
        }
        if (instances && !output.isPlain()) {
            throw new InputException(
                    "hops mine: --instances writes CSV with every graph and its vertices; leave out --graph-ids, --embedding and --output-format");
        }
        planted = truth == null ? List.of() : TruthFile.readPatterns(truth);
    }

    void write(Mined mined, Settings settings, PatternOutput output, Terminal terminal) {
        MiningOptions options = mined.request().options();
        List<Transaction> database = mined.database();
        List<ApproximatePattern> patterns =
                mined.patterns().stream().map(ApproximatePattern.class::cast).toList();
        String graphs = Numbers.counted(database.size(), "graph");
        if (settings.find(ReafumMiner.REPRESENTATIVES).orElse(0) > database.size()) {
            terminal.note("the database has only " + graphs + ", so all are representatives");
        }
        if (instances) {
            writeInstances(patterns, database, terminal);
        } else {
            output.print(mined, terminal);
        }
        output.draw(mined, MOST_DRAWN, 1, terminal, id -> tiles(id, patterns.get(id)));
        mined.shortfall().ifPresent(terminal::say);
        if (mined.shortfall().isEmpty() && patterns.isEmpty()) {
            int least = settings.get(ReafumMiner.MIN_VERTICES);
            terminal.say("no pattern" + (least > 1 ? " of " + least + " or more vertices" : "") + " has instances in "
                    + options.support().in(database.size()) + " of the " + graphs
                    + "; lower --support, or raise --edits or --representatives");
        }
        // The default limit suits exact trees, and may cut approximate patterns without anyone having asked for it.
        if (!settings.has(MiningRequest.MAX_VERTICES)
                && patterns.stream().anyMatch(pattern -> pattern.vertexCount() == options.maxVertices())) {
            terminal.note("patterns stop growing at " + options.maxVertices()
                    + " vertices; for larger ones, raise --max-vertices");
        }
        if (!planted.isEmpty()) {
            terminal.say(score(patterns, settings.get(ReafumMiner.EDITS), options));
        }
    }

    private String score(List<ApproximatePattern> patterns, int edits, MiningOptions options) {
        Recovery recovery;
        try {
            recovery = Recovery.of(
                    planted,
                    patterns.stream().map(ApproximatePattern::graph).toList(),
                    edits,
                    options.time().map(Deadline::after).orElse(Deadline.NONE));
        } catch (DeadlineException e) {
            return "the edit distances to the planted patterns took longer than --time, so there is no score";
        }
        return "recovered " + recovery.recovered() + " of " + Numbers.counted(recovery.planted(), "planted pattern")
                + " within " + Numbers.counted(edits, "edit")
                + (recovery.recovered() == 0
                        ? ""
                        : ", " + recovery.identical() + " of them exactly, at a mean edit distance of "
                                + Numbers.brief(recovery.distance()))
                + "; " + Numbers.counted(recovery.others(), "other pattern") + " reported";
    }

    private static void writeInstances(
            List<ApproximatePattern> patterns, List<Transaction> database, Terminal terminal) {
        terminal.print(Table.csvLine(COLUMNS));
        for (int id = 0; id < patterns.size(); id++) {
            ApproximatePattern pattern = patterns.get(id);
            String start = PatternOutput.start(id, pattern) + pattern.text() + ",";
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

    /** The pattern, and then its variations, the most common first. */
    private static Stream<Tile> tiles(int id, ApproximatePattern pattern) {
        String caption = "id " + id + ", support " + pattern.support() + ", unedited in " + pattern.exactSupport();
        Stream<Tile> variations = pattern.variations().stream().map(alike -> {
            Instance first = alike.get(0);
            String edits = Numbers.counted(first.edits(), "edit");
            return new Tile(first.form(), first.text(), edits + ", in " + Numbers.counted(alike.size(), "graph"));
        });
        return Stream.concat(Stream.of(new Tile(pattern.graph(), pattern.text(), caption)), variations);
    }
}
