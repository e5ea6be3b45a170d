package org.hopsbench.count.guided;

import java.util.ArrayList;
import java.util.List;
import org.hopsbench.graph.Slice;
import org.jspecify.annotations.Nullable;

/**
 * What a weighed level adds to the weights of its parent: the sum over its list, without the step back to the
 * grandparent's image, and less the chance of meeting an earlier sibling.
 */
final class Subtree {
    private static final int MOST_SIBLINGS = 4;
    /** The correction for siblings is a guess, so it must not reach 0. */
    private static final double LEAST_APART = 1e-4;

    private final OrderedVertex level;
    private final Links links;
    private final Effort effort;
    private final double scale;
    private final Closure closure;
    /** The links from the grandparent, if the two and this vertex form a triangle. */
    private final @Nullable Links chord;
    /** For each list, how far the search for the grandparent's image has come. Empty if it cannot be there. */
    private final int[] cursor;

    private final Subtree[] siblings;
    /** For each sibling and list, the sum of the products of both weights of a vertex. */
    private final double[][] overlaps;

    // Of the latest call, scaled: the weight of the step back, and that of all other entries.
    private double back;
    private double onward;

    Subtree(OrderedVertex level, OrderedVertex parent, List<Subtree> earlier, Closure closure, Effort effort) {
        this.level = level;
        this.effort = effort;
        links = level.links[0];
        level.share = new double[parent.links[0].size()];
        double largest = 0;
        for (int t = 0; t < links.tails.size(); t++) {
            largest = Math.max(largest, level.total(links.start[t], links.start[t + 1]));
        }
        scale = largest > 0 ? 1 / largest : 1;
        Links toGrandparent = null;
        for (int i = 1; i < level.anchors.length; i++) {
            toGrandparent = level.anchors[i] == parent.parent ? level.links[i] : toGrandparent;
        }
        chord = toGrandparent;
        this.closure = chord == null && level.anchors.length > 1 ? closure : Closure.ALWAYS;
        cursor = level.isRival(parent.parent) ? links.start.clone() : new int[0];
        List<Subtree> competing = new ArrayList<>();
        for (Subtree sibling : earlier) {
            if (chord == null
                    && sibling.chord == null
                    && competing.size() < MOST_SIBLINGS
                    && level.isRival(sibling.level.depth)) {
                competing.add(sibling);
            }
        }
        siblings = competing.toArray(Subtree[]::new);
        overlaps = competing.stream().map(this::overlap).toArray(double[][]::new);
    }

    /**
     * Records and returns, scaled, the share of one of the parent's entries. Entries must come in ascending order, and
     * for each the earlier siblings first.
     *
     * @param rank that of the parent's image
     */
    double share(int entry, int grandparentImage, int rank) {
        int from = links.start[rank];
        int to = links.start[rank + 1];
        double sum = chord == null
                ? withoutStepBack(from, to, grandparentImage, rank)
                : common(from, to, chord, grandparentImage);
        onward = sum * scale;
        double apart = 1;
        for (int i = 0; i < siblings.length && sum > 0; i++) {
            apart -= (overlaps[i][rank] - back * siblings[i].back) / (onward * siblings[i].onward);
        }
        // Also catches a quotient that is not a number.
        sum *= apart > LEAST_APART ? Math.min(1, apart) : LEAST_APART;
        sum = sum > 0 ? sum / closure.oneIn(to - from) : 0;
        level.share[entry] = sum;
        return sum * scale;
    }

    private double withoutStepBack(int from, int to, int image, int rank) {
        back = 0;
        if (cursor.length > 0) {
            int e = cursor[rank];
            while (e < to && links.head[e] < image) {
                e++;
            }
            cursor[rank] = e;
            if (e < to && links.head[e] == image) {
                back = level.weight(from, e) * scale;
                return level.total(from, e) + (level.total(from, to) - level.cumulative[e]);
            }
        }
        return level.total(from, to);
    }

    private double common(int from, int to, Links other, int otherTail) {
        long list = other.list(otherTail);
        int end = Slice.to(list);
        effort.spend(4 * Math.min(to - from, Slice.length(list)));
        double sum = 0;
        for (int e = from, f = Slice.from(list); e < to && f < end; ) {
            if (links.head[e] < other.head[f]) {
                e = links.seek(e + 1, to, other.head[f]);
            } else if (links.head[e] > other.head[f]) {
                f = other.seek(f + 1, end, links.head[e]);
            } else {
                sum += level.weight(from, e++);
                f++;
            }
        }
        return sum;
    }

    private double[] overlap(Subtree sibling) {
        Links other = sibling.links;
        double[] sums = new double[links.tails.size()];
        for (int t = 0; t < sums.length; t++) {
            int e = links.start[t];
            int f = other.start[t];
            effort.spend(links.start[t + 1] - e + other.start[t + 1] - f + 2);
            while (e < links.start[t + 1] && f < other.start[t + 1]) {
                int mine = links.head[e];
                int theirs = other.head[f];
                if (mine == theirs) {
                    sums[t] += level.weight(links.start[t], e)
                            * scale
                            * (sibling.level.weight(other.start[t], f) * sibling.scale);
                }
                e += mine <= theirs ? 1 : 0;
                f += theirs <= mine ? 1 : 0;
            }
        }
        return sums;
    }
}
