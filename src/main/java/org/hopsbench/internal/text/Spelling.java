package org.hopsbench.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.hopsbench.core.InputException;

/** Names as users type them, and remedies for mistyped ones. */
public final class Spelling {
    private static final int MOST_LISTED = 14;

    private Spelling() {}

    /** The item of this name. Throws {@link InputException} with a remedy if there is none. */
    public static <T> T find(String what, String typed, List<T> known, Function<T, String> name) {
        return known.stream()
                .filter(item -> name.apply(item).equals(typed))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown " + what + " '" + typed + "'; "
                        + remedy(typed, known.stream().map(name).toList())));
    }

    /** The nearest known name if one is close, otherwise all of them. */
    public static String remedy(String typed, Collection<String> known) {
        return remedy(
                typed,
                known,
                "use one of "
                        + String.join(", ", known.stream().limit(MOST_LISTED).toList())
                        + (known.size() > MOST_LISTED ? ", ..." : ""));
    }

    /** The nearest known name if one is close, otherwise the given advice. */
    public static String remedy(String typed, Collection<String> known, String otherwise) {
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(typed, name)))
                .filter(name -> distance(typed, name) <= Math.max(1, Math.min(3, (typed.length() + 2) / 3)))
                .map(name -> "did you mean '" + name + "'?")
                .orElse(otherwise);
    }

    /** A class's name as users type names: {@code my-idea} for MyIdea. */
    public static String hyphenated(Class<?> type) {
        return type.getSimpleName().replaceAll("([a-z0-9])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
    }

    private static int distance(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    }
}
