package org.hopsbench.bench.table;

import static org.hopsbench.bench.table.Columns.ALGORITHM;
import static org.hopsbench.bench.table.Columns.GRAPH;
import static org.hopsbench.bench.table.Columns.MEASURE;
import static org.hopsbench.bench.table.Columns.PARAMETERS;
import static org.hopsbench.bench.table.Columns.PATTERN;
import static org.hopsbench.bench.table.Columns.PATTERN_SET;
import static org.hopsbench.bench.table.Columns.SUPPORT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hopsbench.core.Internal;
import org.hopsbench.core.Status;

/**
 * What a row without an answer counts as, in tables, charts, claims and comparisons alike.
 *
 * <p>Where less is better, it counts as the worst that its algorithm gave on the same data, or any algorithm on the same
 * question. So it neither improves its own mean nor beats a rival. Where more is better, it counts as what it had reached,
 * or 0. A run that was stopped keeps its time, as a lower bound. The rule is applied when rows are read, so it holds for
 * the rows of every release.
 */
@Internal
public final class Unanswered {
    private static final List<Status> ENDS =
            List.of(Status.TIMEOUT, Status.OUT_OF_MEMORY, Status.FAILED, Status.UNSUPPORTED);
    private static final List<Column<?>> SAME_ALGORITHM = List.of(MEASURE, GRAPH, PATTERN_SET, ALGORITHM, PARAMETERS);
    private static final List<Column<?>> SAME_QUESTION = List.of(MEASURE, GRAPH, PATTERN_SET, PATTERN, SUPPORT);

    private Unanswered() {}

    /** Whether the algorithm was asked and gave no answer. To find nothing is an answer. */
    public static boolean is(Row row) {
        return ENDS.stream().anyMatch(row::is);
    }

    public static long answers(List<Row> asked) {
        return asked.stream().filter(row -> !is(row)).count();
    }

    /** The same rows. Those without an answer now know the worst of the others in these columns, for {@link #value}. */
    public static List<Row> amongOthers(List<Row> rows, Collection<Column<?>> columns) {
        List<Row> known = new ArrayList<>(rows);
        if (rows.stream().anyMatch(Unanswered::is)) {
            List<Column<?>> lower = columns.stream()
                    .filter(column -> column.better() == Column.Better.LOWER)
                    .distinct()
                    .toList();
            UnaryOperator<Row> own = worst(rows, SAME_ALGORITHM, lower);
            UnaryOperator<Row> rivals = worst(rows, SAME_QUESTION, lower);
            known.replaceAll(row -> is(row)
                    ? row.with(greatest(
                            List.of(own.apply(row), rivals.apply(row)),
                            lower,
                            (group, column) -> group.get(worstOf(column)).orElse(Double.NaN)))
                    : row);
        }
        return known;
    }

    /** Whether the row has a value that was measured, and does not merely stand for one. */
    public static boolean isMeasured(Row row, Column<?> column) {
        boolean lowerBound = row.is(Status.TIMEOUT) && column.unit() == Column.Unit.SECONDS;
        return row.has(column)
                && (!is(row) || (!column.isScore() && (column.better() != Column.Better.LOWER || lowerBound)));
    }

    /** What the row counts as in this column; not a number if nothing can stand for it. */
    public static double value(Row row, Column<?> column) {
        OptionalDouble written = row.number(column);
        if (!is(row) || isMeasured(row, column)) {
            return written.orElse(Double.NaN);
        }
        double worst = row.number(worstOf(column)).orElse(Double.NaN);
        if (column.isScore()) {
            double least = column.withoutAnswer(row);
            return worst > least ? worst : least;
        }
        return column.better() == Column.Better.HIGHER ? 0 : Math.max(worst, written.orElse(worst));
    }

    /** For any row, the greatest measured values among the rows that are like it. */
    private static UnaryOperator<Row> worst(List<Row> rows, List<Column<?>> alike, List<Column<?>> columns) {
        Map<Row, List<Row>> groups = rows.stream().collect(Collectors.groupingBy(row -> row.only(alike)));
        Map<Row, Row> worst = new HashMap<>();
        return row -> worst.computeIfAbsent(
                row.only(alike),
                key -> greatest(
                        groups.getOrDefault(key, List.of()),
                        columns,
                        (other, column) -> isMeasured(other, column) ? value(other, column) : Double.NaN));
    }

    private static Row greatest(List<Row> rows, List<Column<?>> columns, ToDoubleBiFunction<Row, Column<?>> value) {
        Row greatest = Row.EMPTY;
        for (Column<?> column : columns) {
            greatest = greatest.with(
                    worstOf(column),
                    rows.stream()
                            .mapToDouble(row -> value.applyAsDouble(row, column))
                            .filter(Double::isFinite)
                            .max()
                            .orElse(Double.NaN));
        }
        return greatest;
    }

    /** Beside the column itself, which may also be a chart's x or a divisor, and must stay as it was measured. */
    private static Column<Double> worstOf(Column<?> column) {
        return Column.number("worst " + column.name());
    }
}
