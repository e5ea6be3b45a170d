package org.hopsbench.bench.study.counting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.count.Breakdown;
import org.hopsbench.count.Count;
import org.hopsbench.count.statistics.ConditionalTable;
import org.hopsbench.count.statistics.Targets;

/** What {@code hops stats} prints about a count that has found embeddings. */
public enum StatisticsView {
    MATRIX,
    MOMENTS,
    TABLE,
    DIVERGENCE;

    private static final Column<String> TARGETS = Column.text("targets");
    private static final Column<String> VALUES = Column.text("values");
    private static final Column<String> TARGET = Column.text("target");
    private static final Column<String> PARENTS = Column.text("parents");
    private static final Column<String> GIVEN = Column.text("given");
    private static final Column<String> CHILD = Column.text("child");
    private static final Column<String> VALUE = Column.text("value");
    private static final Column<Double> FREQUENCY = Column.number("frequency");
    private static final Column<Double> STD_ERROR = Column.number("std_error");
    private static final Column<Double> MEAN = Column.number("mean");
    private static final Column<Double> MEAN_STD_ERROR = Column.number("mean_std_error");
    private static final Column<Double> VARIANCE = Column.number("variance");
    private static final Column<Double> VARIANCE_STD_ERROR = Column.number("variance_std_error");
    private static final Column<Double> PROBABILITY = Column.number("probability");

    public List<Column<?>> columns() {
        return switch (this) {
            case MATRIX -> List.of(TARGETS, VALUES, Columns.COUNT, FREQUENCY, STD_ERROR);
            case MOMENTS -> List.of(TARGET, MEAN, MEAN_STD_ERROR, VARIANCE, VARIANCE_STD_ERROR);
            case TABLE -> List.of(PARENTS, GIVEN, FREQUENCY, CHILD, VALUE, PROBABILITY);
            case DIVERGENCE -> List.of(CHILD, StatisticsStudy.KLD);
        };
    }

    /** Takes the exact count only if it needs it. */
    List<Row> rows(Targets targets, int child, Count count, Supplier<Count> truth) {

        return switch (this) {
            case MATRIX ->
                count.breakdown().orElseThrow().cells().stream()
                        .map(cell -> Row.EMPTY
                                .with(TARGETS, joined(targets, -1, targets::title))
                                .with(VALUES, values(targets, -1, cell.id()))
                                .with(
                                        Columns.COUNT,
                                        count.isExact()
                                                ? new BigDecimal(cell.count().toPlainString())
                                                : cell.count().stripTrailingZeros())
                                .with(FREQUENCY, cell.share().value())
                                .with(STD_ERROR, cell.share().standardError()))
                        .toList();
            case MOMENTS -> moments(targets, count.breakdown().orElseThrow());
            case TABLE -> table(targets, child, ConditionalTable.of(targets, child, count));
            case DIVERGENCE ->
                List.of(Row.EMPTY
                        .with(CHILD, targets.title(child))
                        .with(
                                StatisticsStudy.KLD,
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
                            .with(TARGET, targets.title(targets.targetOf(i)))
                            .with(MEAN, spread.mean().value())
                            .with(MEAN_STD_ERROR, spread.mean().standardError())
                            .with(VARIANCE, spread.variance().value())
                            .with(VARIANCE_STD_ERROR, spread.variance().standardError());
                })
                .toList();
    }

    private static List<Row> table(Targets targets, int child, ConditionalTable table) {
        List<Row> rows = new ArrayList<>();
        for (long row : table.rows()) {
            Row given = Row.EMPTY
                    .with(PARENTS, joined(targets, child, targets::title))
                    .with(GIVEN, row == ConditionalTable.DEFAULT_ROW ? "*" : values(targets, child, row))
                    .with(FREQUENCY, table.share(row))
                    .with(CHILD, targets.title(child));
            double[] probabilities = table.probabilities(row);
            for (int i = 0; i < probabilities.length; i++) {
                rows.add(given.with(VALUE, targets.range(child).get(i)).with(PROBABILITY, probabilities[i]));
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
