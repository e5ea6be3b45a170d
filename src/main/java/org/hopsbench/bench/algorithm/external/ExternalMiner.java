package org.hopsbench.bench.algorithm.external;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.MiningOptions;

/** Runs an external miner on a database, and describes the run in the columns of the built-in miners. */
public record ExternalMiner(Program program, Path binary, Sandbox sandbox) {
    private static final Duration NO_LIMIT = Duration.ofDays(365);
    private static final List<Column<?>> COLUMNS = List.of(
            Columns.STATUS, Columns.NOTE, Columns.SECONDS, Columns.PATTERNS, Columns.TREES, Columns.SUPPORT_SUM);

    public ExternalMiner {
        if (!program.mines()) {
            throw new IllegalArgumentException(program.name() + " counts and does not mine");
        }
    }

    /**
     * A row with {@code status}, {@code note}, {@code seconds}, {@code patterns}, {@code trees} and {@code support_sum}.
     * The last three are empty unless the run is ok and the program tells them.
     */
    public Row mine(List<Graph> graphs, MiningOptions options) {
        return mine(graphs, options, vertices -> {});
    }

    /** Also hands over the number of vertices of each pattern, if the program tells them. */
    public Row mine(List<Graph> graphs, MiningOptions options, IntConsumer sizes) {
        try (Workspace workspace = sandbox.open(program, binary)) {
            // A graph without vertices supports nothing, and some programs crash on one.
            LabelCensus database = new LabelCensus(
                    graphs.stream().filter(graph -> graph.vertexCount() > 0).toList());

            Optional<String> refusal = refusal(database, options);
            Row row = refusal.isPresent()
                    ? Row.of(Status.UNSUPPORTED, program.name() + " " + refusal.get())
                    : run(workspace, database, options, options.support().in(graphs.size()), sizes);
            return row.only(COLUMNS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<String> refusal(LabelCensus database, MiningOptions options) {
        SizeBound bound = SizeBound.of(options, program);
        return Limits.when(options.threads() > 1 && !program.arguments().use("threads"), "takes no number of threads")
                .or(() -> Limits.when(
                        options.maxPatterns() < Integer.MAX_VALUE, "takes no limit on the number of patterns"))
                .or(() -> Limits.when(
                        !bound.binds(program),
                        "cannot be limited to " + bound.vertices() + " vertices and " + bound.edges() + " edges"))
                .or(() -> program.limits().refusal(database, bound.vertices(), options.spanningRule()));
    }

    private Row run(Workspace workspace, LabelCensus database, MiningOptions options, int threshold, IntConsumer sizes)
            throws IOException {
        SizeBound bound = SizeBound.of(options, program);
        workspace.write(program.layout().graph(), database.graphs(), database.labels());
        ProcessBuilder command = workspace.prepare(
                Map.of(
                        "support", Integer.toString(threshold),
                        "support-share", share(threshold, database.graphs().size()),
                        "max-vertices", Integer.toString(bound.vertices()),
                        "max-edges", Integer.toString(bound.edges()),
                        "samples", Integer.toString(options.samples()),
                        "threads", Integer.toString(options.threads())),
                options.seed());
        Sandbox.Ending ending = sandbox.run(workspace, command, options.time().orElse(NO_LIMIT), Sandbox.Progress.NONE);
        if (ending.status() != Status.OK) {
            return ending.row();
        }
        PatternTally tally = new PatternTally(program.output(), bound, threshold, sizes);
        new LineFeed(workspace.results(), tally::read).finish(true);
        tally.finish();
        IntSummaryStatistics singleVertices = database.frequentVertices(threshold);
        // An expression that fits nothing must not pass for a database without frequent patterns.
        boolean expected = program.output().omitsSingleVertices()
                ? bound.edges() > 0 && !program.probabilistic() && database.hasFrequentEdge(threshold)
                : singleVertices.getCount() > 0;
        if (tally.badLine().isPresent()) {
            return workspace.failure(
                    "reported an unreadable or infrequent pattern:",
                    tally.badLine().get());
        }
        if (expected && !tally.matched()) {
            return workspace.failure(
                    "printed no line that the entry reads as a result, though some pattern is frequent", "");
        }
        Optional<Double> seconds =
                program.output().time().isPresent() ? reportedSeconds(workspace) : Optional.of(ending.seconds());
        return seconds.map(time -> Row.OK.with(Columns.SECONDS, time).with(tally.row(singleVertices)))
                .orElseGet(() -> workspace.failure("printed no line that the entry reads as its time", ""));
    }

    /** The last time that the program printed. */
    private Optional<Double> reportedSeconds(Workspace workspace) throws IOException {
        Pattern time = program.output().time().orElseThrow();
        AtomicReference<String> reported = new AtomicReference<>("");
        for (Path output : workspace.outputs()) {
            new LineFeed(output, line -> OutputRules.capture(time, line).ifPresent(reported::set)).finish(true);
        }
        return program.output().seconds(Objects.requireNonNull(reported.get()));
    }

    /** A hair below threshold / graphs, so that rounding up in floating point gives the threshold. */
    private static String share(int threshold, int graphs) {
        return BigDecimal.valueOf((threshold - 1e-6) / Math.max(1, graphs)).toPlainString();
    }
}
