package org.hopsbench.setting;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hopsbench.core.Internal;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A setting, declared once: its name, how its text is read, its default and a sentence of help. Immutable. Two keys of one
 * name read the same text of a {@link Settings}.
 */
public final class Key<T> {
    /** Between the items of a list, in a setting's text. */
    static final String SEPARATOR = ";";

    private final String name;
    private final String form;
    private final Function<String, T> parser;
    private final @Nullable String defaultText;
    private final String help;

    private Key(String name, String form, Function<String, T> parser, @Nullable String defaultText, String help) {
        this.name = name;
        this.form = form;
        this.parser = parser;
        this.defaultText = defaultText;
        this.help = help;
    }

    /**
     * A key without a default.
     *
     * @param form stands for the value in help, such as {@code N} or {@code 10%|19}
     * @param parser throws {@link IllegalArgumentException} with the remedy
     */
    public static <T> Key<T> of(String name, String form, Function<String, T> parser, String help) {
        return new Key<>(name, form, parser, null, help);
    }

    public static Key<String> text(String name, String help) {
        return of(name, "NAME", text -> text, help);
    }

    /** False by default. */
    public static Key<Boolean> flag(String name, String help) {
        return choice(name, List.of(false, true), help);
    }

    /** One of the options, each spelt as its {@code toString}. The first is the default. */
    public static <T> Key<T> choice(String name, List<T> options, String help) {
        List<String> names = options.stream().map(String::valueOf).toList();
        Function<String, T> parser = text -> options.stream()
                .filter(option -> String.valueOf(option).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Spelling.remedy(text, names)));
        return new Key<>(name, String.join("|", names), parser, names.get(0), help);
    }

    /** A positive int. */
    public static Key<Integer> count(String name, String help) {
        return integer(name, 1, Integer.MAX_VALUE, help);
    }

    public static Key<Integer> integer(String name, int least, int most, String help) {
        return of(name, "N", text -> (int) whole(text, least, most), help);
    }

    public static Key<Long> whole(String name, long least, long most, String help) {
        return of(name, "N", text -> whole(text, least, most), help);
    }

    /** A number above 0 and up to the bound. */
    public static Key<Double> positive(String name, double most, String help) {
        return of(
                name,
                "X",
                text -> Numbers.parse(Numbers.withPoint(text)).stream()
                        .filter(value -> value > 0 && value <= most)
                        .findFirst()
                        .orElseThrow(() ->
                                new IllegalArgumentException("give a number above 0 and up to " + Numbers.text(most))),
                help);
    }

    /** A number with its unit, such as {@code 100ms} or {@code 2h}. */
    public static Key<Duration> duration(String name, String help) {
        return of(name, "T", Durations::parse, help);
    }

    /** The same key with this default. */
    public Key<T> withDefault(T value) {
        return withDefaultText(spell(value));
    }

    /** For a value that does not print as it is written. */
    public Key<T> withDefaultText(String text) {
        return new Key<>(name, form, parser, text, help);
    }

    @Internal
    public Key<T> withoutDefault() {
        return new Key<>(name, form, parser, null, help);
    }

    /** The same key where it means a little more or less. */
    public Key<T> withHelp(String text) {
        return new Key<>(name, form, parser, defaultText, text);
    }

    /** The same key for one value or several. A repeated value counts once. */
    public Key<List<T>> list() {
        Function<String, List<T>> each = text -> Arrays.stream(text.split(SEPARATOR, -1))
                .distinct()
                .map(this::parse)
                .toList();
        return new Key<>(name, form + ", or a list", each, defaultText, help);
    }

    public String name() {
        return name;
    }

    /** To throw where the value does not go with the other settings. The message holds the remedy. */
    public Settings.Fault fault(String message) {
        return new Settings.Fault(name, message);
    }

    @Internal
    public String form() {
        return form;
    }

    @Internal
    public String help() {
        return help;
    }

    @Internal
    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    /** Whether it is true or false, and so needs no value on a command line. */
    @Internal
    public boolean isFlag() {
        return form.equals("false|true");
    }

    /** Throws {@link Settings.Fault}. */
    @Internal
    public T parse(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            // Some parsers quote the text themselves.
            String remedy = String.valueOf(e.getMessage());
            throw fault(name + (remedy.startsWith("'") ? ": " : " is '" + text + "'; ") + remedy);
        }
    }

    @Override
    public String toString() {
        return name;
    }

    /** As a user would write it. */
    static String spell(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Key::spell).collect(Collectors.joining(SEPARATOR));
        }
        if (value instanceof Duration duration) {
            return Durations.text(duration);
        }
        return value instanceof Double number ? Numbers.text(number) : value.toString();
    }

    /** Also takes 1e6 and 1_000_000. A point would be a thousands separator to some, so it needs an exponent. */
    private static long whole(String text, long least, long most) {
        if (text.matches("-?\\d[\\d_]{0,40}((\\.\\d+)?[eE]\\d\\d?)?")) {
            BigDecimal value = new BigDecimal(text.replace("_", ""));
            if (value.stripTrailingZeros().scale() <= 0
                    && value.compareTo(BigDecimal.valueOf(least)) >= 0
                    && value.compareTo(BigDecimal.valueOf(most)) <= 0) {
                return value.longValueExact();
            }
        }
        throw new IllegalArgumentException("give a whole number "
                + (least == Long.MIN_VALUE ? "such as 1000 or 1e6" : "from " + least + " to " + most));
    }
}
