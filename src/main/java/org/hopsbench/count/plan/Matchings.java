package org.hopsbench.count.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.hopsbench.core.Rng;

/**
 * Counts, and draws uniformly from, the ways to give some pairwise non-adjacent pattern vertices distinct free images.
 *
 * <p>These are the matchings that cover the pattern side of a bipartite graph. None is listed. Candidates that suit
 * the same twin sets are interchangeable, so a dynamic program over how many vertices of each set are served takes
 * them all at once. The cost is one pass over the candidates plus a term in the number of states. Not thread-safe.
 */
public final class Matchings {
    private static final int MOST_STATES = 256;

    private final TwinSet[] sets;
    private final IntPredicate taken;
    private final Naturals naturals;
    private final IntArrayList[] lists;
    private final int[] cursor;
    private final IntArrayList candidates = new IntArrayList();
    /** For each candidate, the twin sets that it suits, as bits. */
    private final IntArrayList suits = new IntArrayList();

    private final IntArrayList masks = new IntArrayList();
    private final int[] candidatesWithMask;
    /** A state is a number whose digit t, of this place value, says how many vertices of set t it covers. */
    private final int[] place;

    private final int[][] digit;
    private final long[] ways;
    private final long[] term;

    public Matchings(List<TwinSet> twinSets, IntPredicate taken, Naturals naturals) {
        sets = twinSets.toArray(TwinSet[]::new);
        this.taken = taken;
        this.naturals = naturals;
        lists = Stream.generate(IntArrayList::new).limit(sets.length).toArray(IntArrayList[]::new);
        cursor = new int[sets.length];
        candidatesWithMask = new int[1 << sets.length];
        place = new int[sets.length + 1];
        place[0] = 1;
        for (int t = 0; t < sets.length; t++) {
            place[t + 1] = place[t] * (sets[t].size() + 1);
        }
        ways = new long[place[sets.length]];
        term = new long[ways.length];
        digit = new int[sets.length][ways.length];
        for (int t = 0; t < sets.length; t++) {
            for (int state = 0; state < ways.length; state++) {
                digit[t][state] = state % place[t + 1] / place[t];
            }
        }
    }

    /** Whether the dynamic program stays small for these sets. */
    public static boolean affordable(List<TwinSet> sets) {
        return sets.size() == 1
                || sets.stream().mapToDouble(set -> set.size() + 1).reduce(1, (a, b) -> a * b) <= MOST_STATES;
    }

    /** The number of matchings, as one of the {@link Naturals}, given the images of the anchors. */
    public long count(int[] image) {
        for (int i = 0; i < masks.size(); i++) {
            candidatesWithMask[masks.getInt(i)] = 0;
        }
        masks.clear();
        for (int t = 0; t < sets.length; t++) {
            sets[t].anchors().list(image, lists[t]);
            cursor[t] = 0;
            if (lists[t].size() < sets[t].size()) {
                return 0;
            }
        }
        mergeLists();
        return solve(ways.length - 1);
    }

    /** Writes one of the matchings just counted, of which there must be some, into the images. */
    public void draw(int[] image, Rng rng) {
        int state = ways.length - 1;
        for (int t = 0; t < sets.length; t++) {
            for (int i = 0; i < sets[t].size(); i++) {
                int mask = masks.size() == 1 ? masks.getInt(0) : drawMask(t, state, rng);
                image[sets[t].vertices().getInt(i)] = remove(mask, rng.nextInt(candidatesWithMask[mask]--));
                state -= place[t];
            }
        }
    }

    private void mergeLists() {
        candidates.clear();
        suits.clear();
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
            if (!taken.test(lowest)) {
                candidates.add(lowest);
                suits.add(mask);
                if (candidatesWithMask[mask]++ == 0) {
                    masks.add(mask);
                }
            }
        }
    }

    /** With D serving one more vertex from a given candidate, n alike candidates act as (1 + D)ⁿ = Σ C(n, j) Dʲ. */
    private long solve(int wanted) {
        if (sets.length == 1) {
            return naturals.falling(candidatesWithMask[1], wanted);
        }
        int mark = naturals.mark();
        Arrays.fill(ways, 0);
        ways[0] = 1;
        for (int m = 0; m < masks.size(); m++) {
            int mask = masks.getInt(m);
            int n = candidatesWithMask[mask];
            System.arraycopy(ways, 0, term, 0, wanted + 1);
            long binomial = 1;
            for (int j = 1; j <= n && serveOneMore(mask, wanted); j++) {
                binomial = naturals.dividedBy(naturals.times(binomial, n - j + 1), j);
                for (int state = 1; state <= wanted; state++) {
                    ways[state] = naturals.plus(ways[state], naturals.times(binomial, term[state]));
                }
            }
        }
        return naturals.keepOnly(ways[wanted], mark);
    }

    /** Applies D to the term. Returns whether anything is left of it. */
    private boolean serveOneMore(int mask, int wanted) {
        long any = 0;
        for (int state = wanted; state >= 0; state--) {
            long sum = 0;
            for (int rest = mask; rest != 0; rest &= rest - 1) {
                int t = Integer.numberOfTrailingZeros(rest);
                if (digit[t][state] > 0) {
                    sum = naturals.plus(sum, naturals.times(digit[t][state], term[state - place[t]]));
                }
            }
            term[state] = sum;
            any |= sum;
        }
        return any != 0;
    }

    /** Picks the candidates that serve one vertex of set t, in proportion to the matchings that they leave. */
    private int drawMask(int t, int state, Rng rng) {
        int mark = naturals.mark();
        double total = 0;
        int chosen = 0;
        for (int m = 0; m < masks.size(); m++) {
            int mask = masks.getInt(m);
            if (((mask >> t) & 1) != 0 && candidatesWithMask[mask] > 0) {
                int n = candidatesWithMask[mask]--;
                double share = n * naturals.approximately(solve(state - place[t]));
                candidatesWithMask[mask]++;
                total += share;
                chosen = share > 0 && rng.nextDouble() * total <= share ? mask : chosen;
            }
        }
        naturals.keepOnly(0, mark);
        return chosen;
    }

    /** Takes out the candidate of the given rank among those with this mask. */
    private int remove(int mask, int rank) {
        int position = rank;
        if (masks.size() > 1) {
            position = -1;
            for (int seen = 0; seen <= rank; seen += suits.getInt(position) == mask ? 1 : 0) {
                position++;
            }
        }
        int w = candidates.getInt(position);
        candidates.set(position, candidates.topInt());
        suits.set(position, suits.topInt());
        candidates.popInt();
        suits.popInt();
        return w;
    }
}
