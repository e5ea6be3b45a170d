package org.hopsbench.bench.algorithm.check;

import java.time.Duration;
import java.util.List;

/**
 * Weighs the draws for and against a bias, in two ways.
 *
 * <p>A {@link #score} is a standard score. It is quick but wrong for skewed weights, so it only picks suspects.
 *
 * <p>A {@link #proves proof} is a bet on fresh draws. Each weight x, in units of the count, multiplies a wealth of 1 by
 * 1 + s(x − 1), where the stake s is fixed beforehand and keeps the factor from being negative. If the mean is 1, the
 * wealth is a martingale, and ever reaches W with a probability of at most 1/W: at any variance, for any skew, and
 * whenever one stops. A bet on too high a mean needs no assumption. One on too low a mean needs a {@link #cap} on the
 * weights, as any test does, since a weight that is rare and large enough could make up for any shortfall.
 *
 * @see "Ville 1939; Waudby-Smith and Ramdas, JRSS B 86(1), 2024"
 */
final class Evidence {
    /** The chance that any of a check's bets is won against an unbiased estimator. */
    static final double FALSE_ALARMS = 1e-9;
    /** With fewer successes, the spread of the weights is unknown. */
    static final int ENOUGH_SUCCESSES = 30;

    private static final double LEAST_CAP = 1000;
    private static final double BOLDEST_STAKE = 0.9;
    private static final double CLEARING_SCORE = 2;
    private static final long MOST_DRAWS = 16_000_000;
    private static final long LARGEST_BATCH = 200_000;
    private static final Duration BATCH_TIME = Duration.ofMillis(500);

    private final double winningLogWealth;
    /** Twice the largest ratio so far of a weight to that of a blind guess, on any case. */
    private double excess = 1;

    Evidence(int bets) {
        winningLogWealth = Math.log(bets / FALSE_ALARMS);
    }

    /** A large weight on one case warns of the like on all others. */
    void notice(Draws draws) {
        excess = Math.max(excess, 2 * draws.largest() / draws.guesses());
    }

    /** The bias beyond the tolerance, in standard errors. */
    double score(Draws draws) {
        double beyond = Math.abs(draws.bias()) - Draws.TOLERANCE;
        if (beyond <= 0) {
            return 0;
        }
        boolean unknown = draws.bias() < 0 && draws.successes() < ENOUGH_SUCCESSES;
        double spread = Math.max(draws.spread(), unknown ? excess * draws.guesses() : 0);
        return Math.copySign(beyond, draws.bias()) * Math.sqrt((double) draws.count() / spread);
    }

    /** The pooled score of several cases. */
    double score(List<Draws> group) {
        return group.stream().mapToDouble(this::score).sum() / Math.sqrt(Math.max(1, group.size()));
    }

    /** The mean of the cases' biases, weighted by their precision. */
    static double bias(List<Draws> group) {
        double sum = 0;
        double weights = 0;
        for (Draws draws : group) {
            double weight = (double) draws.count() / (draws.spread() + 0.1);
            sum += weight * draws.bias();
            weights += weight;
        }
        return sum / weights;
    }

    /** About how fast a bet on this case would gain, per draw. */
    double promise(Draws draws) {
        return stake(draws, draws.bias()) * draws.bias();
    }

    /** Bets on the bias that the cases show, until it is proven, has faded, or the draws or the time have run out. */
    boolean proves(List<Draws> group, Duration time) {
        long start = System.nanoTime();
        double side = Math.signum(score(group));
        double logWealth = 0;
        long drawn = 0;
        for (long batch = 2000;
                drawn < MOST_DRAWS && System.nanoTime() - start < time.toNanos();
                batch = Math.min(2 * batch, LARGEST_BATCH)) {
            if (side * score(group) < CLEARING_SCORE) {
                return false;
            }
            double bias = side * Math.abs(bias(group));
            for (Draws draws : group) {
                draws.stake(stake(draws, bias));
                draws.draw(batch / group.size() + 1, BATCH_TIME.dividedBy(group.size()));
                logWealth += draws.collect();
                notice(draws);
            }
            drawn += batch;
            if (logWealth >= winningLogWealth || logWealth == Double.NEGATIVE_INFINITY) {
                return logWealth > 0;
            }
        }
        return false;
    }

    /** The stake that gains fastest if the bias is as given. */
    private double stake(Draws draws, double bias) {
        double best = Math.max(0, Math.abs(bias) - Draws.TOLERANCE) / (draws.spread() + Double.MIN_NORMAL);
        return bias > 0 ? Math.min(best, BOLDEST_STAKE) : -Math.min(best, BOLDEST_STAKE / cap(draws));
    }

    /** Weights above this are taken to carry no more of the count than the tolerance. */
    private double cap(Draws draws) {
        return Math.max(LEAST_CAP, excess * draws.guesses());
    }
}
