package org.hopsbench.mine.spanning;

import java.util.OptionalInt;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * How many uniform spanning trees it takes to find a pattern of importance μ, one that lies in that share of a graph's
 * spanning trees.
 *
 * @see "Welke 2019, Proposition 4.3 and Theorem 4.4"
 */
public final class Importance {
    /** For a threshold and for a surplus, whose sum an int must hold. */
    public static final int MOST_GRAPHS = 1_000_000_000;

    private Importance() {}

    /** The least chance that the pattern lies in one of the samples. */
    public static double found(double importance, int samples) {
        return -Math.expm1(samples * Math.log1p(-importance));
    }

    /** The greatest chance that its support stays below the threshold, if it is important in {@code surplus} graphs more. */
    public static double missed(double importance, int samples, int threshold, int surplus) {
        return BinomialDistribution.of(Math.addExact(threshold, surplus), found(importance, samples))
                .cumulativeProbability(threshold - 1);
    }

    /** The fewest samples for which {@link #missed} is at most the risk; empty if an int cannot hold them. */
    public static OptionalInt samples(double importance, double risk, int threshold, int surplus) {
        int tooFew = 0;
        int enough = Integer.MAX_VALUE;
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) >>> 1;
            if (missed(importance, middle, threshold, surplus) <= risk) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return enough == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(enough);
    }
}
