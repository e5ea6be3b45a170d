package org.hopsbench.bench.table;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hopsbench.core.Status;
import org.hopsbench.internal.text.Numbers;

/** One observation: text by column name, in the order set. A missing column reads as empty. Immutable. */
@JsonAutoDetect(isGetterVisibility = JsonAutoDetect.Visibility.NONE)
public record Row(Map<String, String> fields) {
    public static final Row EMPTY = new Row(Map.of());

    public static Row of(Status status, String note) {
        return EMPTY.with("status", status).with("note", note);
    }

    public String get(String column) {
        return fields.getOrDefault(column, "");
    }

    public OptionalDouble number(String column) {
        return Numbers.parse(get(column));
    }

    public boolean is(Status status) {
        return get("status").equals(status.toString());
    }

    /** Whether the row stands for a whole cell that gave no observations. */
    public boolean isPlaceholder() {
        return !is(Status.OK) && get("pattern").isEmpty() && get("seconds").isEmpty();
    }

    public Row with(String column, String value) {
        return with(new Row(Map.of(column, value)));
    }

    public Row with(String column, long value) {
        return with(column, Long.toString(value));
    }

    /** Empty if the value is not finite. */
    public Row with(String column, double value) {
        return with(column, Numbers.text(value));
    }

    public Row with(String column, Optional<BigDecimal> value) {
        return with(column, value.map(Numbers::text).orElse(""));
    }

    public Row with(String column, Status value) {
        return with(column, value.toString());
    }

    /** The other row's fields added to, or in place of, this one's. */
    public Row with(Row other) {
        Map<String, String> joined = new LinkedHashMap<>(fields);
        joined.putAll(other.fields);
        return new Row(joined);
    }

    /** Only these columns, in this order. */
    public Row only(Collection<String> columns) {
        Map<String, String> kept = new LinkedHashMap<>();
        columns.forEach(column -> kept.put(column, get(column)));
        return new Row(kept);
    }

    /** Whether this row has all fields of the other. */
    public boolean matches(Row filter) {
        return filter.fields.entrySet().stream()
                .allMatch(field -> get(field.getKey()).equals(field.getValue()));
    }
}
