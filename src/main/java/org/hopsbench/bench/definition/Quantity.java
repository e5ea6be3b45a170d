package org.hopsbench.bench.definition;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.internal.config.Section;

/**
 * A number derived from one measure's rows: a statistic of a column within each repetition, averaged over repetitions.
 *
 * @param where the fields that a row must have to be counted
 * @param per a column that each value is first divided by
 */
public record Quantity(
        String name,
        String title,
        Measure measure,
        Column<?> column,
        Optional<Column<?>> per,
        Statistic statistic,
        Row where) {
    static Quantity parse(Section section, List<Measure> measures) {
        section.allowOnly(List.of("name", "title", "measure", "column", "per", "statistic", "where"));
        List<String> names = measures.stream().map(Measure::name).toList();
        String measureName = Names.require(
                section,
                "measure",
                "measure",
                names.size() == 1 ? section.text("measure", names.get(0)) : section.text("measure"),
                names);
        Measure measure = measures.get(names.indexOf(measureName));
        Column<?> column = measure.use(section, "column", section.text("column"));
        Optional<Column<?>> per =
                section.has("per") ? Optional.of(measure.use(section, "per", section.text("per"))) : Optional.empty();
        String statistic = section.choice(
                "statistic",
                Arrays.stream(Statistic.values()).map(Statistic::toString).toArray(String[]::new));
        String name = section.text("name", column.name());
        if (Measure.KEY_COLUMNS.contains(Column.text(name))
                || Columns.STATUS.name().equals(name)) {
            throw section.error("name", "'" + name + "' is a column of the summary already; choose another name");
        }
        return new Quantity(
                name,
                section.text("title", name),
                measure,
                column,
                per,
                Statistic.valueOf(statistic.toUpperCase(Locale.ROOT)),
                filter(section.section("where"), measure, List.of()));
    }

    static Quantity find(List<Quantity> quantities, String name, Section section, String key) {
        List<String> names = quantities.stream().map(Quantity::name).toList();
        return quantities.get(names.indexOf(Names.require(section, key, "quantity", name, names)));
    }

    /** The section's keys, other than the reserved ones, as fields to match. A value that no cell has is a typo. */
    static Row filter(Section section, Measure measure, List<String> reserved) {
        section.allowOnly(Stream.concat(measure.columns().stream().map(Column::name), reserved.stream())
                .toList());
        Row filter = Row.EMPTY;
        for (String column : section.keys()) {
            if (!reserved.contains(column)) {
                filter = filter.with(field(section, column, section.text(column), measure));
            }
        }
        return filter;
    }

    static Row field(Section section, String name, String value, Measure measure) {
        Column<?> column = measure.use(section, name, name);
        Collection<String> known = column.choices().isEmpty() ? measure.values(column) : column.choices();
        return Row.EMPTY.withText(column, known.isEmpty() ? value : Names.require(section, name, name, value, known));
    }

    /** The rows of this quantity's measure, counted or not. */
    public List<Row> scope(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.text(Columns.MEASURE).equals(measure.name()))
                .toList();
    }

    /** Not a number if no row has a value. */
    public double of(List<Row> rows) {
        return Statistic.MEAN.of(perRepetition(rows));
    }

    /** A repetition whose cell gave no observations has no value, not even a count of 0. */
    public double[] perRepetition(List<Row> rows) {
        return scope(rows).stream()
                .filter(row -> !row.isPlaceholder())
                .collect(Collectors.groupingBy(row -> row.text(Columns.REPETITION), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .mapToDouble(group -> statistic.of(values(group)))
                .filter(Double::isFinite)
                .toArray();
    }

    /** The single observations. */
    public double[] values(List<Row> rows) {
        return observations(rows).filter(Double::isFinite).toArray();
    }

    /** How many rows should have given a value and have none, or one beyond the range of a double. */
    public long lost(List<Row> rows) {
        return statistic == Statistic.COUNT
                ? 0
                : observations(rows).filter(value -> !Double.isFinite(value)).count();
    }

    /** Whether this is a time, and some run was stopped, so that the true value may be any greater one. */
    public boolean isCutShort(List<Row> rows) {
        return column.equals(Columns.SECONDS)
                && statistic != Statistic.COUNT
                && scope(rows).stream()
                        .anyMatch(row -> row.matches(where)
                                && !row.isPlaceholder()
                                && !row.is(Status.OK)
                                && !row.is(Status.NONE_FOUND));
    }

    private DoubleStream observations(List<Row> rows) {
        return scope(rows).stream()
                .filter(row -> row.matches(where) && !row.isPlaceholder())
                .mapToDouble(row -> {
                    if (statistic == Statistic.COUNT) {
                        return row.has(column) ? 1 : Double.NaN;
                    }
                    double divisor =
                            per.map(by -> row.number(by).orElse(Double.NaN)).orElse(1.0);
                    return Double.isFinite(divisor) ? row.number(column).orElse(Double.NaN) / divisor : Double.NaN;
                });
    }
}
