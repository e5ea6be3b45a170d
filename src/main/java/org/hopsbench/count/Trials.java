package org.hopsbench.count;

import org.hopsbench.core.Rng;

/** One thread's trial loop. Iteration {@code i} draws from stream {@code i} of the seed, whoever runs it. */
final class Trials {
    private final Sampler sampler;
    private final long seed;
    private final Rng rng = new Rng(0);

    Trials(Sampler sampler, Estimator estimator, CountOptions options) {
        this.sampler = sampler;
        seed = Rng.derive(options.seed(), estimator.name());
    }

    /** Runs the iterations numbered from {@code first}. If a deadline cuts one off, those before it are kept. */
    void run(long first, int count, Moments moments) {
        int failures = 0;
        try {
            for (int i = 0; i < count; i++) {
                rng.restart(seed, first + i);
                double weight = sampler.sample(rng);
                if (weight == 0) {
                    failures++;
                } else {
                    moments.addSuccess(weight, sampler.exponent());
                }
            }
        } finally {
            moments.addFailures(failures);
        }
    }
}
