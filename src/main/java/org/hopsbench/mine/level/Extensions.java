package org.hopsbench.mine.level;

import java.util.Arrays;
import org.hopsbench.graph.Slice;
import org.jspecify.annotations.Nullable;

/** The frequent children of a tree, by the orbit that their new leaf hangs from and its kind. */
final class Extensions {
    private long[] keys = {};
    private Candidate[] children = {};
    private int size;

    /** Not while others read. */
    void add(int orbit, int kind, Candidate child) {
        int found = search(orbit, kind);
        if (found >= 0) {
            return;
        }
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size + 4);
            children = Arrays.copyOf(children, keys.length);
        }
        int at = ~found;
        System.arraycopy(keys, at, keys, at + 1, size - at);
        System.arraycopy(children, at, children, at + 1, size - at);
        keys[at] = Slice.of(orbit, kind);
        children[at] = child;
        size++;
    }

    @Nullable
    Candidate child(int orbit, int kind) {
        int at = search(orbit, kind);
        return at < 0 ? null : children[at];
    }

    /** The range of entries of one orbit. */
    long at(int orbit) {
        int from = search(orbit, 0);
        int to = search(orbit + 1, 0);
        return Slice.of(from < 0 ? ~from : from, to < 0 ? ~to : to);
    }

    int kind(int entry) {
        return Slice.to(keys[entry]);
    }

    private int search(int orbit, int kind) {
        return Arrays.binarySearch(keys, 0, size, Slice.of(orbit, kind));
    }
}
