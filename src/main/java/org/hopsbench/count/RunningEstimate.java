package org.hopsbench.count;

import org.hopsbench.core.Deadline;

/** An estimate that the caller advances step by step on its own thread. Advancing allocates nothing of its own. */
public final class RunningEstimate {
    private final Trials trials;
    private final Moments moments = new Moments();
    private final long start = System.nanoTime();

    /** Uses the options' seed, root rule and deadline. The query must be supported and have no obstacle. */
    public RunningEstimate(Estimator estimator, Query query, CountOptions options) {
        Counting.refusal(estimator, query).ifPresent(RunningEstimate::refuse);
        Deadline deadline = options.startDeadline();
        Query bound = query.boundAnew(deadline);
        bound.obstacle().ifPresent(RunningEstimate::refuse);
        trials =
                new Trials(estimator.prepare(new Task(bound, options, deadline)).get(), estimator, options);
    }

    private static void refuse(String reason) {
        throw new IllegalArgumentException(reason);
    }

    /** Runs this many more iterations. Returns the successes so far. */
    public long advance(int iterations) {
        trials.run(moments.iterations(), iterations, moments);
        return moments.successes();
    }

    public Count current() {
        return Count.of(moments, System.nanoTime() - start);
    }
}
