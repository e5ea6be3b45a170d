package org.hopsbench.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.core.Status;
import org.hopsbench.internal.runtime.Workers;

/**
 * Spends an iteration budget.
 *
 * <p>Floating-point sums depend on their order. So the iterations are cut into chunks by their number alone, threads
 * take whole chunks, and the chunks are added up in order.
 */
final class IterationRun {
    private static final int CHUNKS = 256;
    private static final int BATCH = 4096;

    private IterationRun() {}

    static List<Count> run(Estimator estimator, Query query, CountOptions options) {
        long start = System.nanoTime();
        Deadline deadline = options.startDeadline();
        long[] checkpoints = options.budget().checkpoints();
        List<Count> counts = new ArrayList<>();
        try {
            Supplier<Sampler> samplers = estimator.prepare(new Task(query, options, deadline));
            if (samplers == Estimator.NO_EMBEDDING) {
                return Collections.nCopies(
                        checkpoints.length, Count.exact(BigInteger.ZERO, System.nanoTime() - start, ""));
            }
            Moments total = new Moments();
            for (long checkpoint : checkpoints) {
                advance(
                        total,
                        checkpoint,
                        () -> new Trials(samplers.get(), estimator, options),
                        options.threads(),
                        deadline);
                counts.add(Count.of(total, System.nanoTime() - start));
            }
        } catch (DeadlineException e) {
            Count timeout = Count.without(
                    Status.TIMEOUT, System.nanoTime() - start, "the deadline passed before the last iteration");
            counts.addAll(Collections.nCopies(checkpoints.length - counts.size(), timeout));
        }
        return counts;
    }

    /** Adds the iterations up to this number; none of them if the deadline passes. */
    static void advance(Moments total, long to, Supplier<Trials> newTrials, int threads, Deadline deadline) {
        for (Moments chunk : chunks(newTrials, total.iterations(), to, threads, deadline)) {
            total.add(chunk);
        }
    }

    private static Moments[] chunks(Supplier<Trials> newTrials, long from, long to, int threads, Deadline deadline) {
        long size = (to - from - 1) / CHUNKS + 1;
        Moments[] chunks = new Moments[(int) ((to - from - 1) / size + 1)];
        AtomicInteger next = new AtomicInteger();
        Workers.run(Math.min(threads, chunks.length), () -> {
            Trials trials = newTrials.get();
            for (int chunk = next.getAndIncrement(); chunk < chunks.length; chunk = next.getAndIncrement()) {
                Moments moments = new Moments();
                long first = from + chunk * size;
                long length = Math.min(size, to - first);
                for (long done = 0; done < length; done += BATCH) {
                    deadline.check();
                    trials.run(first + done, (int) Math.min(BATCH, length - done), moments);
                }
                chunks[chunk] = moments;
            }
            return true;
        });
        return chunks;
    }
}
