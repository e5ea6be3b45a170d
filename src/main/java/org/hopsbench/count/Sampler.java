package org.hopsbench.count;

import org.hopsbench.core.Rng;

/** Draws independent samples whose expectation is the count. Used by one thread. */
@FunctionalInterface
public interface Sampler {
    /**
     * One iteration: a finite weight, or 0 if the attempt failed. All randomness must come from the argument. An
     * iteration that can take long watches the task's deadline; when that throws, the iteration is discarded.
     */
    double sample(Rng rng);

    /** For weights beyond the range of a double: the last sample is to be multiplied by 2 to this power. */
    default int exponent() {
        return 0;
    }
}
