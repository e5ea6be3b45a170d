package org.hopsbench.setting;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hopsbench.core.Internal;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.internal.text.Spelling;

/** Named values as the user typed them, read on demand. A bad value throws {@link Fault}, which knows its key. */
public record Settings(SortedMap<String, String> values) {
    public static final Settings NONE = new Settings(new TreeMap<>());

    public static final String LIST_SEPARATOR = ";";

    /** The message holds the remedy; the caller adds the place. */
    public static final class Fault extends RuntimeException {
        private final String key;

        public Fault(String key, String message) {
            super(message);
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    /** The value that was given, or else the key's default, which it must have. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow(() -> key.fault(key + " is missing; give it"));
    }

    /** The value that was given, or else the key's default if it has one. */
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable(values.get(key.name())).or(key::defaultText).map(key::parse);
    }

    /** Whether a value was given. */
    public boolean has(Key<?> key) {
        return values.containsKey(key.name());
    }

    public <T> Settings with(Key<T> key, T value) {
        return withText(key.name(), Key.spell(value));
    }

    /** With what a user typed: one value, or the items of a list. */
    @Internal
    public Settings withText(String name, String... items) {
        SortedMap<String, String> changed = new TreeMap<>(values);
        changed.put(name, String.join(Key.SEPARATOR, items));
        return new Settings(changed);
    }

    @Internal
    public Settings only(Collection<? extends Key<?>> keys) {
        SortedMap<String, String> kept = new TreeMap<>(values);
        kept.keySet().retainAll(keys.stream().map(Key::name).toList());
        return new Settings(kept);
    }

    /** Throws {@link Fault} unless each value belongs to one of the keys, and can be read. */
    @Internal
    public void check(Collection<? extends Key<?>> keys) {
        allowOnly(keys.stream().map(Key::name).toList());
        keys.forEach(this::find);
    }

    // TRANSITIONAL: from here to toString, settings by name. They go when their last user has keys.

    public Settings with(String key, String value) {
        SortedMap<String, String> changed = new TreeMap<>(values);
        changed.put(key, value);
        return new Settings(changed);
    }

    /** Only the given keys. */
    public Settings onlyNamed(Collection<String> keys) {
        SortedMap<String, String> kept = new TreeMap<>(values);
        kept.keySet().retainAll(keys);
        return new Settings(kept);
    }

    public void allowOnly(List<String> keys) {
        for (String key : values.keySet()) {
            if (!keys.contains(key)) {
                throw new Fault(key, "unknown key '" + key + "'; " + Spelling.remedy(key, keys));
            }
        }
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public long whole(String key, long otherwise, long least, long most) {
        String text = values.getOrDefault(key, Long.toString(otherwise));
        if (!text.matches("-?\\d{1,18}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            throw new Fault(key, key + " is '" + text + "'; give a whole number from " + least + " to " + most);
        }
        return Long.parseLong(text);
    }

    /** A positive int. */
    public int count(String key, int otherwise) {
        return (int) whole(key, otherwise, 1, Integer.MAX_VALUE);
    }

    public boolean flag(String key, boolean otherwise) {
        return choice(key, String.valueOf(otherwise), String.valueOf(!otherwise))
                .equals("true");
    }

    /** One of the options, by default the first. */
    public String choice(String key, String... options) {
        String text = values.getOrDefault(key, options[0]);
        if (!List.of(options).contains(text)) {
            throw new Fault(key, key + " is '" + text + "'; " + Spelling.remedy(text, List.of(options)));
        }
        return text;
    }

    public Duration duration(String key, String otherwise) {
        return parsed(key, otherwise, Durations::parse);
    }

    /** The parser throws {@link IllegalArgumentException} with the remedy. */
    public <T> T parsed(String key, String otherwise, Function<String, T> parser) {
        try {
            return parser.apply(values.getOrDefault(key, otherwise));
        } catch (IllegalArgumentException e) {
            throw new Fault(key, key + ": " + e.getMessage());
        }
    }

    /** The distinct values between semicolons, each read as if it were the key's only one. */
    public <T> List<T> list(String key, String otherwise, Function<Settings, T> reader) {
        return Arrays.stream(values.getOrDefault(key, otherwise).split(LIST_SEPARATOR, -1))
                .distinct()
                .map(item -> reader.apply(with(key, item)))
                .toList();
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(" "));
    }
}
