package org.hopsbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.count.Breakdown;
import org.hopsbench.count.Count;
import org.hopsbench.count.statistics.ConditionalTable;
import org.hopsbench.count.statistics.Targets;
import org.hopsbench.internal.text.Numbers;

/** What {@code hops stats} prints about a count that has found embeddings. */
enum StatsView {
    MATRIX,
    MOMENTS,
    TABLE,
    DIVERGENCE;

    List<String> columns() {
        return switch (this) {
            case MATRIX -> List.of("targets", "values", "count", "frequency", "std_error");
            case MOMENTS -> List.of("target", "mean", "mean_std_error", "variance", "variance_std_error");
            case TABLE -> List.of("parents", "given", "frequency", "child", "value", "probability");
            case DIVERGENCE -> List.of("child", "kld");
        };
    }

    /** Takes the exact count only if it needs it. */
    List<Row> rows(Targets targets, int child, Count count, Supplier<Count> truth) {

        return switch (this) {
            case MATRIX ->
                count.breakdown().orElseThrow().cells().stream()
                        .map(cell -> Row.EMPTY
                                .with("targets", joined(targets, -1, targets::title))
                                .with("values", values(targets, -1, cell.id()))
                                .with(
                                        "count",
                                        count.isExact()
                                                ? cell.count().toPlainString()
                                                : Numbers.text(cell.count().stripTrailingZeros()))
                                .with("frequency", cell.share().value())
                                .with("std_error", cell.share().standardError()))
                        .toList();
            case MOMENTS -> moments(targets, count.breakdown().orElseThrow());
            case TABLE -> table(targets, child, ConditionalTable.of(targets, child, count));
            case DIVERGENCE ->
                List.of(Row.EMPTY
                        .with("child", targets.title(child))
                        .with(
                                "kld",
                                ConditionalTable.of(targets, child, count.isExact() ? count : truth.get())
                                        .divergence(count)));
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static List<Row> moments(Targets targets, Breakdown breakdown) {
        if (breakdown.spreads().isEmpty()) {
            return List.of(Row.of(
                    Status.UNSUPPORTED,
                    "each target fits a vertex of the graph whose value is no number; use --show matrix"));
        }
        return IntStream.range(0, targets.numbers())
                .mapToObj(i -> {
                    Breakdown.Spread spread = breakdown.spreads().get(i);
                    return Row.EMPTY
                            .with("target", targets.title(targets.targetOf(i)))
                            .with("mean", spread.mean().value())
                            .with("mean_std_error", spread.mean().standardError())
                            .with("variance", spread.variance().value())
                            .with("variance_std_error", spread.variance().standardError());
                })
                .toList();
    }

    private static List<Row> table(Targets targets, int child, ConditionalTable table) {
        List<Row> rows = new ArrayList<>();
        for (long row : table.rows()) {
            Row given = Row.EMPTY
                    .with("parents", joined(targets, child, targets::title))
                    .with("given", row == ConditionalTable.DEFAULT_ROW ? "*" : values(targets, child, row))
                    .with("frequency", table.share(row))
                    .with("child", targets.title(child));
            double[] probabilities = table.probabilities(row);
            for (int i = 0; i < probabilities.length; i++) {
                rows.add(given.with("value", targets.range(child).get(i)).with("probability", probabilities[i]));
            }
        }
        return rows;
    }

    private static String values(Targets targets, int leftOut, long cell) {
        return joined(targets, leftOut, t -> targets.range(t).get(targets.digit(t, cell)));
    }

    private static String joined(Targets targets, int leftOut, IntFunction<String> text) {
        return IntStream.range(0, targets.size())
                .filter(t -> t != leftOut)
                .mapToObj(t ->
                        text.apply(t).replace("\\", "\\\\").replace("|", "\\|").replaceFirst("^\\*$", "\\\\*"))
                .collect(Collectors.joining("|"));
    }
}
