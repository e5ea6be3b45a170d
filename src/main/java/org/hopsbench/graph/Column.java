package org.hopsbench.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sequence of names, each interned as a number. It takes no memory while they are all the same. */
final class Column {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> ids = new HashMap<>();

    /** Entries beyond its end are 0. */
    private int[] entries = {};

    private int size;
    private boolean hasEmpty;
    private String lastName = "";
    private int lastId = -1;

    static int[] grown(int[] array, int needed) {
        return Arrays.copyOf(array, Math.max(needed, (int) Math.min(LONGEST_ARRAY, 32L + needed + needed / 2)));
    }

    int size() {
        return size;
    }

    /** How many distinct names there are besides the empty one. */
    int named() {
        return names.size() - (hasEmpty ? 1 : 0);
    }

    List<String> names() {
        return names;
    }

    String name(int id) {
        return names.get(id);
    }

    int idAt(int index) {
        return index < entries.length ? entries[index] : 0;
    }

    int intern(String name) {
        // Names come in runs.
        if (lastId < 0 || !name.equals(lastName)) {
            Integer known = ids.putIfAbsent(name, names.size());
            lastName = name;
            lastId = known == null ? names.size() : known;
            if (known == null) {
                names.add(name);
                hasEmpty |= name.isEmpty();
            }
        }
        return lastId;
    }

    void add(String name) {
        int id = intern(name);
        if (id > 0) {
            if (size >= entries.length) {
                entries = grown(entries, size + 1);
            }
            entries[size] = id;
        }
        size++;
    }

    Alphabet alphabet() {
        return new Alphabet(names);
    }

    /** The entries as numbers of this column's alphabet. */
    int[] numbered(Alphabet alphabet) {
        int[] result = new int[size];
        if (names.size() > 1) {
            int[] sortedId = new int[names.size()];
            for (int id = 0; id < sortedId.length; id++) {
                sortedId[id] = alphabet.id(names.get(id));
            }
            for (int i = 0; i < size; i++) {
                result[i] = sortedId[idAt(i)];
            }
        }
        return result;
    }
}
