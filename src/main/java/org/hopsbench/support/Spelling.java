package org.hopsbench.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Remedies for a mistyped name. */
public final class Spelling {
    private static final int MOST_LISTED = 14;

    private Spelling() {}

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

    private static int distance(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    }
}
