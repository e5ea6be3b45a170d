package org.hopsbench.count.chain;

import java.util.Arrays;
import org.hopsbench.core.Rng;
import org.hopsbench.count.Arc;
import org.hopsbench.count.Query;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/**
 * Places twins in one block of their anchor's neighbours, without scanning a long block.
 *
 * <p>The free candidates are the block's length less the few images that lie in it. Drawing from the whole block and
 * rejecting those is uniform on the rest.
 */
final class BlockStep implements Step {
    /** About this many entries of a block can be looked up in the time of one adjacency test. */
    private static final int ENTRIES_PER_TEST = 16;

    private final Graph graph;
    private final Arc arc;
    private final int anchor;
    private final long range;
    private final int[] twins;
    private final boolean draws;
    private final int[] rivals;
    private final int[] uncertain;
    private final int certainCount;
    /** The one rival that is always in the block, typically the anchor's parent; -1 if there are none or more. */
    private final int onlyCertain;
    /** Up to this length, looking up a block's entries is cheaper than looking for each rival in it. */
    private final int longestScanned;

    private final Walk walk;
    private final int[] image;

    BlockStep(Query query, Arc arc, int[] twins, boolean draws, int[] rivals, int[] uncertain, Walk walk) {
        graph = query.graph();
        this.arc = arc;
        anchor = arc.tail();
        range = query.candidates(arc.head());
        this.twins = twins;
        this.draws = draws;
        this.rivals = rivals;
        this.uncertain = uncertain;
        this.walk = walk;
        image = walk.image;
        certainCount = rivals.length - uncertain.length;
        onlyCertain = certainCount == 1
                ? Arrays.stream(rivals)
                        .filter(r -> Arrays.binarySearch(uncertain, r) < 0)
                        .sum()
                : -1;
        longestScanned = walk.marking() ? ENTRIES_PER_TEST * uncertain.length : 0;
    }

    @Override
    public double extend(Rng rng) {
        int v = image[anchor];
        long block = arc.candidates(v);
        int free = Slice.length(block) - certainCount;
        if (free >= twins.length && uncertain.length > 0) {
            free = countFree(v, block);
        }
        if (free < twins.length) {
            return 0;
        }
        if (draws) {
            walk.place(twins[0], drawFirst(block, Slice.length(block) - free, rng));
        }
        return twins.length == 1 ? free : placeOthers(block, free, rng);
    }

    private int countFree(int v, long block) {
        int free = Slice.length(block);
        if (free <= longestScanned) {
            for (int i = Slice.from(block); i < Slice.to(block); i++) {
                free -= walk.mark(graph.neighbourAt(i));
            }
            return free;
        }
        for (int r : uncertain) {
            int w = image[r];
            free -= Slice.contains(range, w) && graph.blockContains(v, block, w) ? 1 : 0;
        }
        return free - certainCount;
    }

    private int drawFirst(long block, int used, Rng rng) {
        if (used == 0) {
            return graph.neighbourAt(Slice.from(block) + rng.nextInt(Slice.length(block)));
        }
        if (used == 1 && onlyCertain >= 0) {
            // The block's last entry stands in for the one that is taken.
            int w = graph.neighbourAt(Slice.from(block) + rng.nextInt(Slice.length(block) - 1));
            int last = graph.neighbourAt(Slice.to(block) - 1);
            return w == image[onlyCertain] ? last : w;
        }
        return drawByRejection(block, 0, rng);
    }

    private double placeOthers(long block, int free, Rng rng) {
        double ways = free;
        for (int i = 1; i < twins.length; i++) {
            ways *= free - i;
            if (draws) {
                walk.place(twins[i], drawByRejection(block, i, rng));
            }
        }
        return ways;
    }

    private int drawByRejection(long block, int placedTwins, Rng rng) {
        while (true) {
            int w = graph.neighbourAt(Slice.from(block) + rng.nextInt(Slice.length(block)));
            boolean taken = walk.taken(rivals, w);
            for (int i = 0; i < placedTwins; i++) {
                taken |= image[twins[i]] == w;
            }
            if (!taken) {
                return w;
            }
        }
    }
}
