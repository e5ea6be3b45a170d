package org.hopsbench.count;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.internal.runtime.Workers;

/**
 * Spends a time budget.
 *
 * <p>Each thread reads the clock between batches, which it sizes to take some tens of microseconds. A checkpoint sees
 * only the batches that ended before it. An iteration may run across a checkpoint; only the end of the budget cuts one
 * off, and that one is discarded.
 */
final class TimedRun {
    private static final long SHORT_BATCH_NANOS = 10_000;
    private static final long LONG_BATCH_NANOS = 50_000;
    private static final int LARGEST_BATCH = 1 << 14;
    /** An iteration is long if it has run for a millisecond and a twentieth of the budget. */
    private static final long LONG_ITERATION_NANOS = 1_000_000;

    private static final int LONG_ITERATIONS_PER_BUDGET = 20;
    /** Each thread numbers its iterations in a stretch of its own. */
    private static final long ITERATIONS_PER_THREAD = 1L << 50;

    private TimedRun() {}

    static List<Count> run(Estimator estimator, Query query, CountOptions options) {
        long[] checkpoints = options.budget().checkpoints();
        long start = System.nanoTime();
        Deadline deadline = Deadline.after(Duration.ofNanos(checkpoints[checkpoints.length - 1]));
        long budget = checkpoints[checkpoints.length - 1];
        AtomicLong longestCutOff = new AtomicLong();
        List<Moments[]> threads;
        try {
            Supplier<Sampler> samplers = estimator.prepare(new Task(query, options, deadline));
            if (samplers == Estimator.NO_EMBEDDING) {
                return Collections.nCopies(
                        checkpoints.length, Count.exact(BigInteger.ZERO, System.nanoTime() - start, ""));
            }
            AtomicLong stretch = new AtomicLong();
            threads = Workers.run(
                    options.threads(),
                    () -> work(
                            new Trials(samplers.get(), estimator, options),
                            stretch.getAndAdd(ITERATIONS_PER_THREAD),
                            start,
                            checkpoints,
                            longestCutOff));
        } catch (DeadlineException e) {
            threads = List.of();
        }
        long elapsed = System.nanoTime() - start;
        List<Count> counts = new ArrayList<>();
        for (int i = 0; i < checkpoints.length; i++) {
            Moments total = new Moments();
            for (Moments[] snapshots : threads) {
                total.add(snapshots[i]);
            }
            counts.add(Count.of(total, i == checkpoints.length - 1 ? elapsed : checkpoints[i]));
        }
        if (longestCutOff.get() > Math.max(LONG_ITERATION_NANOS, budget / LONG_ITERATIONS_PER_BUDGET)) {
            counts.set(counts.size() - 1, counts.get(counts.size() - 1).afterLongCutOff());
        }
        return counts;
    }

    private static Moments[] work(Trials trials, long first, long start, long[] checkpoints, AtomicLong longestCutOff) {
        Moments[] snapshots = new Moments[checkpoints.length];
        Moments total = new Moments();
        int reached = 0;
        int size = 1;
        long before = System.nanoTime() - start;
        while (reached < checkpoints.length) {
            Moments batch = new Moments();
            try {
                trials.run(first + total.iterations(), size, batch);
            } catch (DeadlineException e) {
                for (; reached < checkpoints.length - 1; reached++) {
                    snapshots[reached] = total.copy();
                }
                // The iterations before the one that was cut off ended within the budget.
                total.add(batch);
                snapshots[reached] = total;
                longestCutOff.accumulateAndGet(checkpoints[reached] - before, Math::max);
                break;
            }
            long now = System.nanoTime() - start;
            for (; reached < checkpoints.length && checkpoints[reached] < now; reached++) {
                snapshots[reached] = total.copy();
            }
            total.add(batch);
            if (now - before < SHORT_BATCH_NANOS) {
                size = Math.min(LARGEST_BATCH, 2 * size);
            } else if (now - before > LONG_BATCH_NANOS) {
                size = (int) Math.max(1, size * LONG_BATCH_NANOS / (2 * (now - before)));
            }
            before = now;
        }
        return snapshots;
    }
}
