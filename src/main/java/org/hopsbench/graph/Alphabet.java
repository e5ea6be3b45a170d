package org.hopsbench.graph;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Names interned as the numbers from 0, in the order of the names. The empty name stands for "none". */
public final class Alphabet {
    private final String[] names;

    Alphabet(Collection<String> distinctNames) {
        names = distinctNames.toArray(new String[0]);
        Arrays.sort(names);
    }

    /** Names that are numbers, padded so that they sort as numbers do. */
    static Alphabet numbered(int size) {
        return new Alphabet(IntStream.range(0, size)
                .mapToObj(id -> StringUtils.leftPad(Integer.toString(id), 10, '0'))
                .toList());
    }

    public int size() {
        return names.length;
    }

    public String name(int id) {
        return names[id];
    }

    /** The name's number, or -1 if it does not occur. */
    public int id(String name) {
        return Math.max(-1, Arrays.binarySearch(names, name));
    }

    /** How many names there are besides the empty one. */
    public int named() {
        return names.length - (id("") < 0 ? 0 : 1);
    }
}
