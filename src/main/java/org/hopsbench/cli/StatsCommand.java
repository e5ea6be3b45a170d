package org.hopsbench.cli;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.bench.study.counting.CountBatch;
import org.hopsbench.bench.study.counting.StatisticsView;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.InputException;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Query;
import org.hopsbench.count.statistics.Targets;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hops stats}. */
@Command(name = "stats", description = "Tell which values the embeddings of patterns have on their target vertices.")
final class StatsCommand extends Subcommand implements Callable<Integer> {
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
    private StatisticsView view = StatisticsView.MATRIX;

    @Override
    public Integer call() {
        return flags.run("hops stats", terminal(), this::describeAll);
    }

    private int describeAll(CountBatch batch) {
        if (!targetIds.isEmpty() || childId != null) {
            // A wrong id is refused before any output.
            batch.patterns().forEach(pattern -> child(pattern, targets(pattern)));
        } else if (!batch.patterns().isEmpty()
                && batch.patterns().stream().allMatch(pattern -> pattern.targets().length == 0)) {
            throw new InputException(
                    "hops stats: no pattern has a target; give --targets, or write 'target 1' in a GML node");
        }
        List<Column<?>> columns = Stream.of(
                        List.of(Columns.PATTERN, Columns.ALGORITHM),
                        view.columns(),
                        List.of(Columns.STATUS, Columns.NOTE))
                .<Column<?>>flatMap(List::stream)
                .toList();
        terminal().print(Table.csvHeader(columns));
        batch.warmUp(this::observed);
        StatusSummary statuses = new StatusSummary();
        for (Pattern pattern : batch.patterns()) {
            List<Row> rows = batch.statistics(pattern, targets(pattern), child(pattern, targets(pattern)), view);
            statuses.add(rows.get(0));
            rows.forEach(row -> terminal().print(Table.csvLine(columns, row)));
        }
        return statuses.report(terminal());
    }

    private CountOptions observed(Query query, CountOptions options) {
        try {
            return options.withObservation(new Targets(query, targets(query.pattern())));
        } catch (IllegalArgumentException e) {
            // The pattern's own row gives the reason.
            return options;
        }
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
