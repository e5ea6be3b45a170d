package org.hopsbench.cli;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Status;
import org.hopsbench.count.Count;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Query;
import org.hopsbench.count.exact.Exact;
import org.hopsbench.count.statistics.Targets;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hops stats}. */
@Command(name = "stats", description = "Tell which values the embeddings of patterns have on their target vertices.")
final class StatsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private CountFlags flags = new CountFlags();

    @Option(
            names = "--targets",
            split = ",",
            paramLabel = "ID",
            description = "Pattern vertices, by their ids in the file. Default: those with 'target 1' in GML.")
    private List<String> targetIds = new ArrayList<>();

    @Option(
            names = "--child",
            paramLabel = "ID",
            description = "The target whose conditional distribution a table gives. Default: the last.")
    private @Nullable String childId;

    @Option(names = "--show", paramLabel = "matrix|moments|table|divergence", description = "Default: matrix.")
    private StatsView view = StatsView.MATRIX;

    StatsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return flags.run("hops stats", terminal, this::describeAll);
    }

    private int describeAll(CountFlags.Batch batch) {
        if (!targetIds.isEmpty() || childId != null) {
            // A wrong id is refused before any output.
            batch.patterns().forEach(pattern -> child(pattern, targets(pattern)));
        } else if (!batch.patterns().isEmpty()
                && batch.patterns().stream().allMatch(pattern -> pattern.targets().length == 0)) {
            throw new InputException(
                    "hops stats: no pattern has a target; give --targets, or write 'target 1' in a GML node");
        }
        List<String> columns = Stream.of(List.of("pattern", "algorithm"), view.columns(), List.of("status", "note"))
                .flatMap(List::stream)
                .toList();
        terminal.print(Table.csvLine(columns));
        batch.warmUp(this::observed);
        StatusSummary shortfalls = new StatusSummary();
        for (Pattern pattern : batch.patterns()) {
            List<Row> rows = describe(batch, pattern);
            shortfalls.add(rows.get(0));
            for (Row row : rows) {
                Row named = row.with("pattern", pattern.name());
                terminal.print(Table.csvLine(columns.stream().map(named::get).toList()));
            }
        }
        return shortfalls.report(terminal);
    }

    private CountOptions observed(Query query, CountOptions options) {
        try {
            return options.withObservation(new Targets(query, targets(query.pattern())));
        } catch (IllegalArgumentException e) {
            // The pattern's own row gives the reason.
            return options;
        }
    }

    /** At least one row, so that a pattern without embeddings is not passed over in silence. */
    private List<Row> describe(CountFlags.Batch batch, Pattern pattern) {
        int[] vertices = targets(pattern);
        if (vertices.length == 0) {
            return List.of(Row.of(Status.UNSUPPORTED, "the pattern has no target; give --targets"));
        }
        return batch.guarded(
                () -> {
                    Query query = batch.query(pattern);
                    Targets targets;
                    try {
                        targets = new Targets(query, vertices);
                    } catch (IllegalArgumentException e) {
                        return List.of(Row.of(Status.UNSUPPORTED, String.valueOf(e.getMessage())));
                    }
                    CountOptions options = batch.options(pattern).withObservation(targets);
                    Count count = Counting.count(batch.algorithm(), query, options);
                    Row outcome = batch.describe(count).onlyNamed(List.of("algorithm", "status", "note"));
                    boolean uniform = view == StatsView.DIVERGENCE && count.status() == Status.NONE_FOUND;
                    if (!uniform
                            && count.breakdown()
                                    .filter(breakdown -> !breakdown.cells().isEmpty())
                                    .isEmpty()) {
                        return List.of(
                                count.isExact() && count.note().isEmpty()
                                        ? outcome.with("note", "there is no embedding")
                                        : outcome);
                    }
                    return view
                            .rows(
                                    targets,
                                    child(pattern, vertices),
                                    count,
                                    () -> Counting.count(
                                            new Exact(),
                                            query,
                                            batch.unlimited().withObservation(targets)))
                            .stream()
                            .map(outcome::with)
                            .toList();
                },
                List::of);
    }

    private int[] targets(Pattern pattern) {
        return targetIds.isEmpty()
                ? pattern.targets()
                : targetIds.stream()
                        .mapToInt(id -> vertex(pattern, id.strip()))
                        .distinct()
                        .toArray();
    }

    /** The child's position among the targets. */
    private int child(Pattern pattern, int[] targets) {
        int position =
                childId == null ? targets.length - 1 : IntList.of(targets).indexOf(vertex(pattern, childId));
        if (position < 0 && childId != null) {
            throw new InputException(
                    "hops stats: vertex " + childId + " is no target of " + pattern.name() + "; add it to --targets");
        }
        return position;
    }

    private static int vertex(Pattern pattern, String id) {
        if (pattern.vertex(id) < 0) {
            throw new InputException("hops stats: " + pattern.name() + " has no vertex '" + id + "'; "
                    + Spelling.remedy(
                            id,
                            IntStream.range(0, pattern.graph().vertexCount())
                                    .mapToObj(pattern::vertexId)
                                    .toList()));
        }
        return pattern.vertex(id);
    }
}
