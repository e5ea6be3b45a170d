package org.hopsbench.count.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.hopsbench.core.Rng;

/**
 * Counts the ways to give the vertices of some twin sets distinct images, knowing only how many candidates suit which
 * of the sets.
 *
 * <p>Candidates that suit the same sets, a <em>mask</em>, are interchangeable. A dynamic program over how many vertices
 * of each set are served therefore takes them all at once, whatever their number. Not thread-safe.
 */
public final class Assignments {
    private static final int MOST_STATES = 256;

    private final Naturals naturals;
    private final int[] sizes;
    private final IntArrayList masks = new IntArrayList();
    private final int[] candidatesWithMask;
    /** A state is a number whose digit t, of this place value, says how many vertices of set t it covers. */
    private final int[] place;

    private final int[][] digit;
    private final long[] ways;
    private final long[] term;
    private boolean overlapping;
    /** The vertices that are yet to get an image. */
    private int open;

    /** The sets must be {@link #affordable}. */
    public Assignments(List<TwinSet> sets, Naturals naturals) {
        this.naturals = naturals;
        sizes = sets.stream().mapToInt(TwinSet::size).toArray();
        candidatesWithMask = new int[1 << sizes.length];
        place = new int[sizes.length + 1];
        place[0] = 1;
        for (int t = 0; t < sizes.length; t++) {
            place[t + 1] = place[t] * (sizes[t] + 1);
        }
        ways = new long[place[sizes.length]];
        term = new long[ways.length];
        digit = new int[sizes.length][ways.length];
        for (int t = 0; t < sizes.length; t++) {
            for (int state = 0; state < ways.length; state++) {
                digit[t][state] = state % place[t + 1] / place[t];
            }
        }
    }

    /** Whether the dynamic program stays small for these sets. If so, there are at most eight. */
    public static boolean affordable(List<TwinSet> sets) {
        return sets.size() == 1
                || sets.stream().mapToDouble(set -> set.size() + 1).reduce(1, (a, b) -> a * b) <= MOST_STATES;
    }

    /** Starts again, with no candidates and all vertices open. */
    public void clear() {
        while (!masks.isEmpty()) {
            candidatesWithMask[masks.popInt()] = 0;
        }
        overlapping = false;
        open = ways.length - 1;
    }

    /** Adds candidates that suit the sets whose bits the mask has. */
    public void add(int mask, int candidates) {
        if (candidatesWithMask[mask] == 0 && candidates > 0) {
            masks.add(mask);
            overlapping |= Integer.bitCount(mask) > 1;
        }
        candidatesWithMask[mask] += candidates;
    }

    /** As one of the {@link Naturals}. */
    public long count() {
        return solve(open);
    }

    /** Serves one open vertex of set t from a mask, drawn in proportion to the assignments that it leaves. */
    int serve(int t, Rng rng) {
        open -= place[t];
        int chosen = overlapping ? drawMask(t, rng) : 1 << t;
        candidatesWithMask[chosen]--;
        return chosen;
    }

    private int drawMask(int t, Rng rng) {
        int mark = naturals.mark();
        double total = 0;
        int chosen = 0;
        for (int m = 0; m < masks.size(); m++) {
            int mask = masks.getInt(m);
            if (((mask >> t) & 1) != 0 && candidatesWithMask[mask] > 0) {
                int n = candidatesWithMask[mask]--;
                double share = n * naturals.approximately(solve(open));
                candidatesWithMask[mask]++;
                total += share;
                chosen = share > 0 && rng.nextDouble() * total <= share ? mask : chosen;
            }
        }
        naturals.keepOnly(0, mark);
        return chosen;
    }

    /**
     * Candidates of one set alone contribute a falling factorial. With D serving one more vertex from a given shared
     * candidate, n alike ones act as (1 + D)ⁿ = Σ C(n, j) Dʲ.
     */
    private long solve(int wanted) {
        if (!overlapping) {
            return unshared(wanted);
        }
        int mark = naturals.mark();
        for (int state = 0; state <= wanted; state++) {
            ways[state] = unshared(state);
        }
        for (int m = 0; m < masks.size(); m++) {
            int mask = masks.getInt(m);
            int n = Integer.bitCount(mask) > 1 ? candidatesWithMask[mask] : 0;
            System.arraycopy(ways, 0, term, 0, n > 0 ? wanted + 1 : 0);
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

    private long unshared(int state) {
        long product = 1;
        for (int t = 0; t < sizes.length; t++) {
            product = naturals.times(product, naturals.falling(candidatesWithMask[1 << t], digit[t][state]));
        }
        return product;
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
}
