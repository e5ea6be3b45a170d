package org.hopsbench.count.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.hopsbench.core.Rng;

/**
 * Counts, and draws uniformly from, the ways to give some pairwise non-adjacent pattern vertices distinct free images.
 *
 * <p>These are the matchings that cover the pattern side of a bipartite graph. The candidates are listed, in time
 * linear in their number; the matchings are not. Not thread-safe.
 */
public final class Matchings {
    private final TwinSet[] sets;
    private final IntPredicate taken;
    private final Assignments assignments;
    private final IntArrayList[] lists;
    private final int[] cursor;
    /** The free candidates, by the sets that they suit. */
    private final IntArrayList[] withMask;

    /** The sets must be {@link Assignments#affordable}. */
    public Matchings(List<TwinSet> twinSets, IntPredicate taken, Naturals naturals) {
        sets = twinSets.toArray(TwinSet[]::new);
        this.taken = taken;
        assignments = new Assignments(twinSets, naturals);
        lists = Stream.generate(IntArrayList::new).limit(sets.length).toArray(IntArrayList[]::new);
        cursor = new int[sets.length];
        withMask = Stream.generate(IntArrayList::new).limit(1L << sets.length).toArray(IntArrayList[]::new);
    }

    /** The number of matchings, as one of the {@link Naturals}, given the images of the anchors. */
    public long count(int[] image) {
        for (int t = 0; t < sets.length; t++) {
            sets[t].anchors().list(image, lists[t]);
            cursor[t] = 0;
            if (lists[t].size() < sets[t].size()) {
                return 0;
            }
        }
        for (IntArrayList candidates : withMask) {
            candidates.clear();
        }
        if (sets.length == 1) {
            for (int i = 0; i < lists[0].size(); i++) {
                keepIfFree(lists[0].getInt(i), 1);
            }
        } else {
            mergeLists();
        }
        assignments.clear();
        for (int mask = 1; mask < withMask.length; mask++) {
            assignments.add(mask, withMask[mask].size());
        }
        return assignments.count();
    }

    /** Writes one of the matchings just counted, of which there must be some, into the images. */
    public void draw(int[] image, Rng rng) {
        for (int t = 0; t < sets.length; t++) {
            for (int i = 0; i < sets[t].size(); i++) {
                IntArrayList candidates = withMask[assignments.serve(t, rng)];
                image[sets[t].vertices().getInt(i)] =
                        candidates.set(rng.nextInt(candidates.size()), candidates.topInt());
                candidates.popInt();
            }
        }
    }

    private void mergeLists() {
        while (true) {
            int lowest = Integer.MAX_VALUE;
            int mask = 0;
            for (int t = 0; t < sets.length; t++) {
                int w = cursor[t] < lists[t].size() ? lists[t].getInt(cursor[t]) : Integer.MAX_VALUE;
                mask = w < lowest ? 1 << t : w == lowest ? mask | 1 << t : mask;
                lowest = Math.min(lowest, w);
            }
            if (lowest == Integer.MAX_VALUE) {
                return;
            }
            for (int t = 0; t < sets.length; t++) {
                cursor[t] += (mask >> t) & 1;
            }
            keepIfFree(lowest, mask);
        }
    }

    private void keepIfFree(int w, int mask) {
        if (!taken.test(w)) {
            withMask[mask].add(w);
        }
    }
}
