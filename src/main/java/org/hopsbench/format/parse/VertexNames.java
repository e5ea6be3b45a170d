package org.hopsbench.format.parse;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hopsbench.internal.io.TextLines;
import org.jspecify.annotations.Nullable;

/** What a file calls the vertices of one graph. Names that count upwards from the first vertex take no memory. */
public final class VertexNames {
    /** The ids of vertices that are numbered consecutively. */
    public record Counting(long first) implements IntFunction<String> {
        @Override
        public String apply(int index) {
            return Long.toString(first + index);
        }
    }

    private static final int SLOTS_PER_VERTEX = 16;
    private static final int LARGEST_TABLE = 1 << 30;

    private long first;
    private int counted;

    /** One more than the vertex, by its number, for numbers that are small against the count of vertices. */
    private int[] table = {};

    /** The other names. Most are numbers, which take far less memory as such. */
    private @Nullable Long2IntOpenHashMap numbered;

    private @Nullable Object2IntOpenHashMap<String> named;

    /** The vertex of this name, or -1. */
    int find(String name) {
        long number = WordCursor.number(name);
        if (number >= 0) {
            return find(number);
        }
        return named == null ? -1 : named.getOrDefault(name, -1);
    }

    public int find(long number) {
        if (number >= first && number - first < counted) {
            return (int) (number - first);
        }
        if (number < table.length) {
            return table[(int) number] - 1;
        }
        return numbered == null ? -1 : numbered.getOrDefault(number, -1);
    }

    public void put(String name, int vertex) {
        long number = WordCursor.number(name);
        if (number >= 0) {
            put(number, vertex);
            return;
        }
        if (named == null) {
            named = new Object2IntOpenHashMap<>();
        }
        named.put(name, vertex);
    }

    public void put(long number, int vertex) {
        first = vertex == 0 ? number : first;
        if (vertex == counted && number == first + counted) {
            counted++;
            return;
        }
        if (number >= table.length && number < Math.min(LARGEST_TABLE, SLOTS_PER_VERTEX * (vertex + 1L))) {
            widen((int) number);
        }
        if (number < table.length) {
            table[(int) number] = vertex + 1;
            return;
        }
        if (numbered == null) {
            numbered = new Long2IntOpenHashMap();
        }
        numbered.put(number, vertex);
    }

    /** Numbers that now fit the table move there. */
    private void widen(int number) {
        table = Arrays.copyOf(table, Math.max(SLOTS_PER_VERTEX, 2 * Integer.highestOneBit(number)));
        if (numbered != null) {
            Long2IntOpenHashMap beyond = new Long2IntOpenHashMap(numbered.size());
            numbered.long2IntEntrySet().fastForEach(entry -> {
                if (entry.getLongKey() < table.length) {
                    table[(int) entry.getLongKey()] = entry.getIntValue() + 1;
                } else {
                    beyond.put(entry.getLongKey(), entry.getIntValue());
                }
            });
            numbered = beyond.isEmpty() ? null : beyond;
        }
    }

    /** Each vertex's name. One that has none gets an underscore and its position. */
    public IntFunction<String> ids(int vertices) {
        if (counted == vertices) {
            return new Counting(first);
        }
        long[] numbers = new long[vertices];
        Arrays.setAll(numbers, v -> v < counted ? first + v : -1);
        for (int number = 0; number < table.length; number++) {
            if (table[number] > 0) {
                numbers[table[number] - 1] = number;
            }
        }
        if (numbered != null) {
            numbered.long2IntEntrySet().fastForEach(entry -> numbers[entry.getIntValue()] = entry.getLongKey());
        }
        Map<Integer, String> words = new HashMap<>();
        if (named != null) {
            named.object2IntEntrySet().fastForEach(entry -> words.put(entry.getIntValue(), entry.getKey()));
        }
        return v -> numbers[v] >= 0 ? Long.toString(numbers[v]) : words.getOrDefault(v, "_" + v);
    }

    /** A remark on names that may be one vertex spelled in two ways, or a stray word among numbers. */
    public Optional<String> lookalikes() {
        if (named == null) {
            return Optional.empty();
        }
        if (counted > 0 || table.length > 0 || numbered != null) {
            return Optional.of("took '" + Collections.min(named.keySet())
                    + "' as a vertex of its own, though other vertices are plain numbers");
        }
        Map<String, String> spellings = new HashMap<>();
        for (String name : named.keySet()) {
            if (!TextLines.isContent(name)) {
                return Optional.of("a line that starts with '" + name + "' is a comment; put such names in quotes");
            }
            String other = spellings.put(
                    Normalizer.normalize(name, Normalizer.Form.NFKC)
                            .toLowerCase(Locale.ROOT)
                            .replaceFirst("\\.$", ""),
                    name);
            if (other != null) {
                return Optional.of("took '" + other + "' and '" + name + "' as different vertices");
            }
        }
        return Optional.empty();
    }
}
