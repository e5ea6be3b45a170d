package org.hopsbench.mine.spanning;

import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Shape;

/** A tree pattern hung from its rarest vertex. Vertices are numbered breadth first, so siblings form a range. */
final class RootedPattern {
    final FlatGraph flat;
    /** Its number in the flat graph. */
    final int root;
    /** Where each vertex's children start. They are sorted by kind. */
    final int[] firstChild;
    /** Of the arc from the parent. */
    final int[] kind;

    final long[] need;

    RootedPattern(Shape shape, FlatDatabase database) {
        FlatGraph pattern = FlatGraph.of(shape, database.labels());
        int n = pattern.vertices();
        firstChild = new int[n + 1];
        kind = new int[n];
        need = new long[n];
        int[] queue = new int[n];
        queue[0] = FlatDatabase.rarest(pattern, database.shares(pattern));
        flat = pattern;
        root = queue[0];
        long placed = 1L << queue[0];
        int end = 1;
        for (int i = 0; i < n; i++) {
            int u = queue[i];
            need[i] = pattern.signature[u];
            firstChild[i] = end;
            for (int arc = pattern.start[u]; arc < pattern.start[u + 1]; arc++) {
                int child = pattern.head[arc];
                if ((placed >>> child & 1) == 0) {
                    placed |= 1L << child;
                    // Among siblings of one kind the demanding ones choose first, and leaves last.
                    int at = end;
                    for (;
                            at > firstChild[i]
                                    && kind[at - 1] == pattern.kind[arc]
                                    && pattern.degree(queue[at - 1]) < pattern.degree(child);
                            at--) {
                        queue[at] = queue[at - 1];
                    }
                    queue[at] = child;
                    kind[end++] = pattern.kind[arc];
                }
            }
        }
        firstChild[n] = n;
    }

    boolean isLeaf(int u) {
        return firstChild[u] == firstChild[u + 1];
    }
}
