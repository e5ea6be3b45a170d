package org.hopsbench.bench.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hopsbench.core.Internal;
import org.jspecify.annotations.Nullable;

/** A column of a table, declared once: its name, type and unit, which way is better, and the digits worth reading. Immutable. */
public final class Column<T> {
    /** What a number counts. */
    public enum Unit {
        NONE,
        SECONDS,
        NANOSECONDS,
        PER_MINUTE,
        BYTES,
        PERCENT
    }

    /** The direction in which an algorithm wins. */
    public enum Better {
        NEITHER,
        LOWER,
        HIGHER
    }

    private static final int USUAL_DIGITS = 3;

    private final String name;
    private final Class<T> type;
    private final Function<String, T> parser;
    private final Unit unit;
    private final Better better;
    private final int digits;
    private final @Nullable ToDoubleFunction<Row> withoutAnswer;

    private Column(
            String name,
            Class<T> type,
            Function<String, T> parser,
            Unit unit,
            Better better,
            int digits,
            @Nullable ToDoubleFunction<Row> withoutAnswer) {
        this.name = name;
        this.type = type;
        this.parser = parser;
        this.unit = unit;
        this.better = better;
        this.digits = digits;
        this.withoutAnswer = withoutAnswer;
    }

    public static Column<String> text(String name) {
        return of(name, String.class, text -> text);
    }

    public static Column<Boolean> flag(String name) {
        return of(name, Boolean.class, Boolean::valueOf);
    }

    public static Column<Long> count(String name) {
        return of(name, Long.class, Long::valueOf);
    }

    public static Column<Double> number(String name) {
        return of(name, Double.class, Double::valueOf);
    }

    /** A number that may be exact, or beyond the range of a double. */
    public static Column<BigDecimal> decimal(String name) {
        return of(name, BigDecimal.class, BigDecimal::new);
    }

    /** A time that was measured, of which less is better. */
    public static Column<Double> seconds(String name) {
        return number(name).in(Unit.SECONDS).better(Better.LOWER);
    }

    /** One of the constants, each spelt as its {@code toString}. */
    public static <E extends Enum<E>> Column<E> choice(String name, Class<E> type) {
        return of(
                name,
                type,
                text -> Arrays.stream(type.getEnumConstants())
                        .filter(constant -> constant.toString().equals(text))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(text)));
    }

    public Column<T> in(Unit value) {
        return new Column<>(name, type, parser, value, better, digits, withoutAnswer);
    }

    public Column<T> better(Better value) {
        return new Column<>(name, type, parser, unit, value, digits, withoutAnswer);
    }

    public Better better() {
        return better;
    }

    /** The significant digits in tables for people, by default 3. CSV files have them all. */
    public Column<T> digits(int value) {
        if (value < 1) {
            throw new IllegalArgumentException("the column " + name + " needs at least one digit");
        }
        return new Column<>(name, type, parser, unit, better, value, withoutAnswer);
    }

    public int digits() {
        return digits;
    }

    /** It scores an answer. A row without one is at best what the function says, and has no value if that is no number. */
    @Internal
    public Column<T> score(ToDoubleFunction<Row> atBest) {
        return new Column<>(name, type, parser, unit, better, digits, atBest);
    }

    public String name() {
        return name;
    }

    public Unit unit() {
        return unit;
    }

    /** Whether its values come from a clock, and so mean something only in a cell that is warmed up and alone. */
    @Internal
    public boolean isClocked() {
        return unit == Unit.SECONDS || unit == Unit.NANOSECONDS || unit == Unit.PER_MINUTE;
    }

    /** The only texts that it can hold, if it is a flag or a choice; else empty. */
    @Internal
    public List<String> choices() {
        Object[] options = type == Boolean.class ? new Object[] {true, false} : type.getEnumConstants();
        return Stream.ofNullable(options)
                .flatMap(Arrays::stream)
                .map(Object::toString)
                .toList();
    }

    /** A name is one column of a table, whoever declares it. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column<?> column && column.name.equals(name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }

    boolean isScore() {
        return withoutAnswer != null;
    }

    double withoutAnswer(Row row) {
        return withoutAnswer == null ? Double.NaN : withoutAnswer.applyAsDouble(row);
    }

    /** A row's field as this column's type. It is text if the row came from a file. */
    Optional<T> read(Object field) {
        try {
            return Optional.of(type.isInstance(field) ? type.cast(field) : parser.apply(Row.spell(field)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static <T> Column<T> of(String name, Class<T> type, Function<String, T> parser) {
        return new Column<>(name, type, parser, Unit.NONE, Better.NEITHER, USUAL_DIGITS, null);
    }
}
