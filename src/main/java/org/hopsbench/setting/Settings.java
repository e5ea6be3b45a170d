package org.hopsbench.setting;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hopsbench.core.Internal;
import org.hopsbench.internal.text.Spelling;

/** The values that a user gave, as typed, to be read through their {@link Key}s. A bad one throws {@link Fault}. Immutable. */
public record Settings(SortedMap<String, String> values) {
    public static final Settings NONE = new Settings(new TreeMap<>());

    @Internal
    public Settings {
        values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
    }

    /** The message holds the remedy; the caller adds the place. */
    public static final class Fault extends RuntimeException {
        private final String key;

        Fault(String key, String message) {
            super(message);
            this.key = key;
        }

        @Internal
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
        List<String> names = keys.stream().map(Key::name).toList();
        for (String name : values.keySet()) {
            if (!names.contains(name)) {
                throw new Fault(name, "unknown key '" + name + "'; " + Spelling.remedy(name, names));
            }
        }
        keys.forEach(this::find);
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(" "));
    }
}
