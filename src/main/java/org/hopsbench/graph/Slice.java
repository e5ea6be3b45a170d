package org.hopsbench.graph;

/** A half-open range of ints packed in a long, so that returning one allocates nothing. */
public final class Slice {
    public static final long EMPTY = 0;

    private Slice() {}

    public static long of(int from, int to) {
        return (long) from << 32 | to;
    }

    public static int from(long slice) {
        return (int) (slice >>> 32);
    }

    public static int to(long slice) {
        return (int) slice;
    }

    public static int length(long slice) {
        return to(slice) - from(slice);
    }

    public static boolean contains(long slice, int value) {
        return value >= from(slice) && value < to(slice);
    }

    public static boolean overlap(long a, long b) {
        return Math.max(from(a), from(b)) < Math.min(to(a), to(b));
    }

    /** The part of a sorted stretch of an array whose entries lie in the given range. */
    static long narrow(int[] sorted, long slice, long range) {
        int from = lowerBound(sorted, from(slice), to(slice), from(range));
        return of(from, lowerBound(sorted, from, to(slice), to(range)));
    }

    /** The first position whose entry is at least the key. Halves without branching on the data. */
    static int lowerBound(int[] sorted, int from, int to, int key) {
        if (from == to) {
            return from;
        }
        int base = from;
        for (int left = to - from; left > 1; left -= left >>> 1) {
            int half = left >>> 1;
            base += half & ((sorted[base + half - 1] - key) >> 31);
        }
        return base + ((sorted[base] - key) >>> 31);
    }
}
