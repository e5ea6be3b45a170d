package org.hopsbench.mine.search;

import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Shape;

/**
 * Follows a {@link MatchingOrder} by backtracking, for a limited number of steps.
 *
 * <p>A step that fails tells which earlier steps are to blame: its anchor, and those that hold vertices it wanted. The
 * search jumps back to the last of them, so a branch of a tree is not tried again for the sake of an unrelated one.
 *
 * @see "Prosser, Computational Intelligence 9(3), 1993"
 */
final class Backjumper {
    private static final long FOUND = 0;
    private static final long BLAME_ROOT = 1;

    /** By step. */
    final int[] image = new int[Shape.MOST_VERTICES];

    private final int[] arcTaken = new int[Shape.MOST_VERTICES];
    /** For each graph vertex in use, its step plus one. */
    private final byte[] holder;

    private final Deadline.Poller poller;
    private long stepsLeft;
    private EquivalentVertices equivalent = EquivalentVertices.UNKNOWN;

    Backjumper(int mostVertices, Deadline.Poller poller) {
        holder = new byte[mostVertices];
        this.poller = poller;
    }

    void allow(long steps, EquivalentVertices known) {
        equivalent = known;
        stepsLeft = steps;
    }

    /** Whether the last failure proves nothing. */
    boolean gaveUp() {
        return stepsLeft < 0;
    }

    /** Whether the match can be completed from this image of its root, on vertices that have the needed bits. */
    boolean completes(MatchingOrder order, FlatGraph graph, long[] bits, int root) {
        image[0] = root;
        holder[root] = 1;
        boolean found = extend(order, graph, bits, 1) == FOUND;
        holder[root] = 0;
        return found;
    }

    /** Returns the set of steps to blame. */
    private long extend(MatchingOrder order, FlatGraph graph, long[] bits, int step) {
        if (step == order.vertex.length) {
            return FOUND;
        }
        long block = graph.block(image[order.anchor[step]], order.kind[step]);
        long blame = 1L << order.anchor[step];
        int from = Slice.from(block);
        int to = Slice.to(block) - order.twinsAfter[step];
        if (order.twin[step] >= 0) {
            from = arcTaken[order.twin[step]] + 1;
            blame |= 1L << order.twin[step];
        }
        poller.spend(1 + Slice.length(block));
        if (--stepsLeft < 0) {
            return BLAME_ROOT;
        }
        equivalent.forget(graph, block, step);
        for (int arc = from; arc < to; arc++) {
            int w = graph.head[arc];
            if ((order.need[step] & ~bits[w]) != 0) {
                continue;
            }
            int obstacle = holder[w] > 0 ? holder[w] - 1 : unjoined(order.closing[step], graph, w);
            if (obstacle >= 0) {
                blame |= 1L << obstacle;
                continue;
            }
            if (!equivalent.isNew(w, step)) {
                continue;
            }
            image[step] = w;
            arcTaken[step] = arc;
            holder[w] = (byte) (step + 1);
            long later = extend(order, graph, bits, step + 1);
            holder[w] = 0;
            if ((later >>> step & 1) == 0) {
                return later;
            }
            blame |= later ^ (1L << step);
        }
        return blame;
    }

    /** A step to whose image the vertex lacks a required arc, or -1. */
    private int unjoined(int[] closing, FlatGraph graph, int w) {
        for (int i = 0; i < closing.length; i += 2) {
            if (!graph.joins(w, closing[i + 1], image[closing[i]])) {
                return closing[i];
            }
        }
        return -1;
    }
}
