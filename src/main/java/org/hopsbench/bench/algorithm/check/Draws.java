package org.hopsbench.bench.algorithm.check;

import java.time.Duration;
import java.util.function.Supplier;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.RunningEstimate;
import org.hopsbench.count.Sampler;
import org.hopsbench.count.Task;
import org.jspecify.annotations.Nullable;

/**
 * The weights that an estimator has drawn on one case, in units of the true count, so that their mean should be 1.
 *
 * <p>They are the iterations of one {@code hops count} in order: more draws are fresh ones from the same preparation.
 */
final class Draws {
    /** A relative bias up to this is rounding, not a fault. */
    static final double TOLERANCE = 1e-4;

    private static final double LARGEST = 1e100;
    private static final int LARGEST_BATCH = 1024;

    private final Estimator estimator;
    private final GuardedCall guard;
    private final CountCase subject;
    private final long truth;
    private final double guesses;
    private @Nullable RunningEstimate run;
    private long count;
    private long successes;
    private double deviations;
    private double squares;
    private double largest;
    private double stake;
    private double logWealth;

    Draws(Estimator estimator, GuardedCall guard, CountCase subject, long truth) {
        this.estimator = estimator;
        this.guard = guard;
        this.subject = subject;
        this.truth = truth;
        guesses = subject.guesses() / (double) Math.max(1, truth);
    }

    /** Draws this many more, or as many as fit the time, and a few at least. Throws a {@link Fault} on a bad weight. */
    void draw(long more, Duration time) {
        long goal = count + more;
        guard.call(attempt(goal), () -> {
            if (run == null) {
                run = new RunningEstimate(new Recorder(), subject.query(), subject.options());
            }
            long start = System.nanoTime();
            for (int batch = 8; count < goal; batch = Math.min(2 * batch, LARGEST_BATCH)) {
                run.advance((int) Math.min(batch, goal - count));
                if (System.nanoTime() - start > time.toNanos()) {
                    break;
                }
            }
            return count;
        });
    }

    /** The call that makes the same draws. */
    Attempt attempt() {
        return attempt(count);
    }

    CountCase subject() {
        return subject;
    }

    long truth() {
        return truth;
    }

    long count() {
        return count;
    }

    long successes() {
        return successes;
    }

    /** The mean weight less 1. */
    double bias() {
        return deviations / (double) count;
    }

    /** The mean square of the distance from 1, which is the variance if there is no bias. */
    double spread() {
        return squares / (double) count;
    }

    double standardError() {
        return Math.sqrt(spread() / (double) count);
    }

    /** The weight of a blind guess that succeeds. No sampler that draws each image uniformly has a greater one. */
    double guesses() {
        return guesses;
    }

    double largest() {
        return largest;
    }

    /** The mean weight as a count. */
    double estimate() {
        return successes == 0 ? 0 : (1 + bias()) * (double) Math.max(1, truth);
    }

    /** Puts this share of the wealth on each later weight being above 1 or, if it is negative, below. */
    void stake(double share) {
        stake = share;
    }

    /** The logarithm of what the stakes since the last call have multiplied the wealth by. */
    double collect() {
        double won = logWealth;
        logWealth = 0;
        stake = 0;
        return won;
    }

    private Attempt attempt(long iterations) {
        return new Attempt(subject, "--iterations " + iterations + " --threads 1");
    }

    private void add(double weight, int exponent) {
        count++;
        if (!(weight >= 0) || Double.isInfinite(weight)) {
            throw new Fault(attempt(), "weight", "a finite weight of 0 or more", weight + " in iteration " + count);
        }
        double relative = Math.min(LARGEST, Math.scalb(weight, exponent) / (double) Math.max(1, truth));
        successes += weight > 0 ? 1 : 0;
        largest = Math.max(largest, relative);
        deviations += relative - 1;
        squares += (relative - 1) * (relative - 1);
        if (stake != 0) {
            logWealth += Math.log(Math.max(0, 1 + stake * (relative - 1) - Math.abs(stake) * TOLERANCE));
        }
    }

    /** The estimator under its own name, from which seeds derive, with each weight noted on its way. */
    private final class Recorder implements Estimator {
        @Override
        public String name() {
            return estimator.name();
        }

        @Override
        public boolean countsHomomorphisms() {
            return estimator.countsHomomorphisms();
        }

        @Override
        public Supplier<Sampler> prepare(Task task) {
            Sampler sampler = estimator.prepare(task).get();
            return () -> rng -> {
                double weight = sampler.sample(rng);
                add(weight, weight == 0 ? 0 : sampler.exponent());
                return weight;
            };
        }
    }
}
