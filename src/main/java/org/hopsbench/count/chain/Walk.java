package org.hopsbench.count.chain;

import org.hopsbench.count.Query;

/** One thread's partial map. For patterns with many rivals it also keeps a bit per graph vertex in use. */
final class Walk {
    /** Up to this many rivals, comparing with each beats keeping the bits. */
    static final int MOST_COMPARED = 4;

    final int[] image;
    private final boolean marking;
    private final long[] used;
    /** The words of {@code used} that this iteration has touched. */
    private final int[] touched;

    private int placed;

    Walk(Query query, boolean marking) {
        image = new int[query.size()];
        this.marking = marking;
        used = new long[marking ? query.graph().vertexCount() / Long.SIZE + 1 : 0];
        touched = new int[query.size()];
    }

    boolean marking() {
        return marking;
    }

    void restart() {
        while (placed > 0) {
            used[touched[--placed]] = 0;
        }
    }

    void place(int u, int w) {
        image[u] = w;
        if (marking) {
            used[w >>> 6] |= 1L << w;
            touched[placed++] = w >>> 6;
        }
    }

    /** Whether one of the rivals, which are all the vertices that might, has this image. */
    boolean taken(int[] rivals, int w) {
        if (marking) {
            return mark(w) != 0;
        }
        boolean found = false;
        for (int r : rivals) {
            found |= image[r] == w;
        }
        return found;
    }

    /** 1 if the graph vertex is in use, else 0. Only when marking. */
    int mark(int w) {
        return (int) (used[w >>> 6] >>> w) & 1;
    }
}
