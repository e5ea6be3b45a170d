package org.hopsbench.graph;

import java.util.BitSet;

/** An immutable set of arcs: a stretch of an array of pairs of tail and head, in ascending order. */
final class Pairs {
    static final Pairs NONE = new Pairs(new long[0], 0, 0);

    private final long[] pairs;
    private final int from;
    private final int to;

    Pairs(long[] pairs, int from, int to) {
        this.pairs = pairs;
        this.from = from;
        this.to = to;
    }

    int size() {
        return to - from;
    }

    int tail(int index) {
        return Slice.from(pairs[from + index]);
    }

    int head(int index) {
        return Slice.to(pairs[from + index]);
    }

    Pairs between(BitSet tails, BitSet heads) {
        long[] kept = new long[size()];
        int size = 0;
        for (int i = 0; i < kept.length; i++) {
            kept[size] = pairs[from + i];
            size += tails.get(tail(i)) && heads.get(head(i)) ? 1 : 0;
        }
        return new Pairs(kept, 0, size);
    }

    Pairs union(Pairs other) {
        long[] all = new long[size() + other.size()];
        int size = 0;
        for (int i = from, j = other.from; i < to || j < other.to; size++) {
            long mine = i < to ? pairs[i] : Long.MAX_VALUE;
            long theirs = j < other.to ? other.pairs[j] : Long.MAX_VALUE;
            all[size] = Math.min(mine, theirs);
            i += mine <= theirs ? 1 : 0;
            j += theirs <= mine ? 1 : 0;
        }
        return new Pairs(all, 0, size);
    }

    Pairs intersection(Pairs other) {
        long[] common = new long[Math.min(size(), other.size())];
        int size = 0;
        for (int i = from, j = other.from; i < to && j < other.to; ) {
            long mine = pairs[i];
            long theirs = other.pairs[j];
            common[size] = mine;
            size += mine == theirs ? 1 : 0;
            i += mine <= theirs ? 1 : 0;
            j += theirs <= mine ? 1 : 0;
        }
        return new Pairs(common, 0, size);
    }
}
