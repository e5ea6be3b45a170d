package org.hopsbench.count.chain;

import java.util.Arrays;

/** One thread's partial map, with a constant-time test for images in use. Its memory does not depend on the graph. */
final class Walk {
    /** Up to this many rivals, comparing with each beats hashing. */
    static final int MOST_COMPARED = 8;

    private static final int SLOTS_PER_VERTEX = 16;
    private static final long NEXT_ITERATION = 1L << 32;

    final int[] image;
    private final boolean hashed;
    /** Open addressing. An entry is a vertex stamped with its iteration, so a new iteration need not clear anything. */
    private final long[] table;

    private final int shift;
    private long stamp = NEXT_ITERATION;

    Walk(int size, boolean hashed) {
        image = new int[size];
        this.hashed = hashed;
        table = new long[hashed ? Integer.highestOneBit(size * SLOTS_PER_VERTEX) : 1];
        shift = Integer.numberOfLeadingZeros(table.length - 1);
    }

    boolean hashed() {
        return hashed;
    }

    void restart() {
        if (hashed) {
            stamp += NEXT_ITERATION;
            if (stamp < 0) {
                Arrays.fill(table, 0);
                stamp = NEXT_ITERATION;
            }
        }
    }

    void place(int u, int w) {
        image[u] = w;
        if (hashed) {
            table[slot(w)] = stamp | w;
        }
    }

    /** Whether one of the rivals, which are all the vertices that might, has this image. */
    boolean taken(int[] rivals, int w) {
        if (rivals.length > MOST_COMPARED) {
            return inTable(w);
        }
        boolean found = false;
        for (int r : rivals) {
            found |= image[r] == w;
        }
        return found;
    }

    boolean inTable(int w) {
        return table[slot(w)] >= stamp;
    }

    private int slot(int w) {
        int slot = (w * 0x9E3779B9) >>> shift;
        while (table[slot] >= stamp && (int) table[slot] != w) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
