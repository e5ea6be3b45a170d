package org.hopsbench.bench.table;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hopsbench.core.Internal;
import org.hopsbench.core.Status;
import org.hopsbench.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** One observation: a value for each of some columns, in the order set. Values become text when they are written. Immutable. */
@JsonAutoDetect(isGetterVisibility = JsonAutoDetect.Visibility.NONE)
public final class Row {
    public static final Row EMPTY = new Row(Map.of());
    public static final Row OK = of(Status.OK, "");

    private static final String BLANK = "";

    private final Map<String, ?> values;

    private Row(Map<String, ?> values) {
        this.values = values;
    }

    /** The note says why the status is not {@code ok}. */
    public static Row of(Status status, String note) {
        return EMPTY.with(Columns.STATUS, status).with(Columns.NOTE, note);
    }

    /** As a file has it. Each text is read when its column is asked for. */
    @Internal
    @JsonCreator
    public static Row ofTexts(@JsonProperty("fields") Map<String, String> fields) {
        return new Row(new LinkedHashMap<>(fields));
    }

    public <T> Optional<T> get(Column<T> column) {
        return has(column) ? column.read(field(column.name())) : Optional.empty();
    }

    public boolean has(Column<?> column) {
        return !field(column.name()).equals(BLANK);
    }

    /** The value as it is written; empty if there is none. */
    public String text(Column<?> column) {
        return spell(field(column.name()));
    }

    /** The value of any column, if it is a number. */
    public OptionalDouble number(Column<?> column) {
        return field(column.name()) instanceof Number number
                ? OptionalDouble.of(number.doubleValue())
                : Numbers.parse(text(column));
    }

    public boolean is(Status status) {
        return text(Columns.STATUS).equals(status.toString());
    }

    /** False only at a checkpoint before the last. */
    @Internal
    public boolean isFinal() {
        return get(Columns.FINAL).orElse(true);
    }

    /** Whether the row stands for a whole cell that gave no observations. */
    @Internal
    public boolean isPlaceholder() {
        return !is(Status.OK) && !has(Columns.PATTERN) && !has(Columns.SECONDS);
    }

    public <T> Row with(Column<T> column, T value) {
        boolean blank = value instanceof Double number && !Double.isFinite(number);
        return with(new Row(Map.of(column.name(), blank ? BLANK : value)));
    }

    public Row with(Column<Long> column, long value) {
        return this.<Long>with(column, Long.valueOf(value));
    }

    /** Blank if the value is not finite. */
    public Row with(Column<Double> column, double value) {
        return this.<Double>with(column, Double.valueOf(value));
    }

    public <T> Row with(Column<T> column, Optional<T> value) {
        return value.isPresent() ? with(column, value.get()) : withText(column, BLANK);
    }

    /** The other row's values added to, or in place of, this one's. */
    public Row with(Row other) {
        Map<String, Object> joined = new LinkedHashMap<>(values);
        joined.putAll(other.values);
        return new Row(joined);
    }

    /** With a value as a user wrote it. */
    @Internal
    public Row withText(Column<?> column, String text) {
        return with(new Row(Map.of(column.name(), text)));
    }

    /** With a remark after the note that it has. */
    @Internal
    public Row noting(String remark) {
        return with(Columns.NOTE, (text(Columns.NOTE) + " (" + remark + ")").strip());
    }

    /** Only these columns, in this order. */
    @Internal
    public Row only(Collection<? extends Column<?>> columns) {
        Map<String, Object> kept = new LinkedHashMap<>();
        columns.forEach(column -> kept.put(column.name(), field(column.name())));
        return new Row(kept);
    }

    @Internal
    public Row only(Column<?>... columns) {
        return only(List.of(columns));
    }

    /** Those that were set, as columns of text. */
    @Internal
    public List<Column<?>> columns() {
        return values.keySet().stream().<Column<?>>map(Column::text).toList();
    }

    /** Whether this row has all values of the other. */
    @Internal
    public boolean matches(Row filter) {
        return filter.values.keySet().stream()
                .allMatch(name -> spell(field(name)).equals(spell(filter.field(name))));
    }

    /** The same, except that a placeholder need only match in the columns that it has. */
    @Internal
    public boolean couldMatch(Row filter) {
        return matches(
                isPlaceholder()
                        ? filter.only(
                                filter.columns().stream().filter(this::has).toList())
                        : filter);
    }

    /** As it is written. */
    @Internal
    @JsonProperty("fields")
    public Map<String, String> fields() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((name, value) -> texts.put(name, spell(value)));
        return texts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row && values.keySet().equals(row.values.keySet()) && matches(row);
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return fields().toString();
    }

    static String spell(Object value) {
        if (value instanceof Double number) {
            return Numbers.text(number);
        }
        return value instanceof BigDecimal number ? Numbers.text(number) : value.toString();
    }

    private Object field(String name) {
        Object value = values.get(name);
        return value == null ? BLANK : value;
    }
}
