package org.hopsbench.count;

import java.util.function.Supplier;

/**
 * An algorithm that estimates a count as the mean of independent samples. Budgets, threads, seeds and error bars are
 * added by {@link Counting}.
 */
public interface Estimator extends CountingAlgorithm {
    /** Plans for one query, on the budget's time. The result is asked for one sampler per thread, on that thread. */
    Supplier<Sampler> prepare(Task task);
}
