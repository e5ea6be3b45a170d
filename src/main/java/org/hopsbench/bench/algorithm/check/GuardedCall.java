package org.hopsbench.bench.algorithm.check;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.internal.text.Numbers;

/**
 * Calls an algorithm on a daemon thread, and turns whatever goes wrong there into a {@link Fault}.
 *
 * <p>Java cannot stop a thread. One that does not come back is interrupted and left behind.
 */
final class GuardedCall implements AutoCloseable {
    private static final long GLANCE_MILLIS = 200;

    private final Duration patience;
    private final Set<Thread> exitedEarlier = ExitWatch.callers().keySet();
    /** Compiled code throws without a stack trace what it has thrown often, as it does during shrinking. */
    private final Map<Class<?>, String> lastTraced = new HashMap<>();

    private final ExecutorService executor;
    private volatile Thread worker = Thread.currentThread();

    GuardedCall(Duration patience) {
        this.patience = patience;
        executor = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "hops-check");
            thread.setDaemon(true);
            worker = thread;
            return thread;
        });
    }

    <T> T call(Attempt attempt, Supplier<T> work) {
        Future<T> answer = executor.submit(work::get);
        // Counting glances rather than reading the clock forgives a machine that was suspended.
        for (long waited = 0; waited < patience.toMillis(); waited += GLANCE_MILLIS) {
            try {
                return answer.get(GLANCE_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                requireNoExit(attempt);
            } catch (ExecutionException e) {
                Throwable thrown = Objects.requireNonNullElse(e.getCause(), e);
                throw thrown instanceof Fault fault
                        ? fault
                        : new Fault(attempt, thrown.getClass().getName(), "an answer", describe(thrown));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("interrupted while waiting for an algorithm", e);
            }
        }
        String observed = "none after " + seconds(patience) + ", still" + places(worker.getStackTrace());
        throw new Fault(attempt, Fault.LOST, "an answer", observed);
    }

    /**
     * Holds work to a time budget, with a grace of a fifth of the patience. A busy machine may delay one run, so only
     * three late ones in a row are a fault.
     */
    <T> T callInTime(Attempt attempt, Duration budget, Supplier<T> work) {
        for (int tries = 1; ; tries++) {
            long start = System.nanoTime();
            T answer = call(attempt, work);
            Duration taken = Duration.ofNanos(System.nanoTime() - start);
            if (taken.compareTo(budget.plus(patience.dividedBy(5))) <= 0) {
                return answer;
            }
            attempt.require(tries < 3, "an end after " + seconds(budget), () -> "one after " + seconds(taken));
        }
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }

    static String place(StackTraceElement frame) {
        return frame.getClassName() + "." + frame.getMethodName()
                + (frame.getLineNumber() > 0 ? "(" + frame.getFileName() + ":" + frame.getLineNumber() + ")" : "");
    }

    private void requireNoExit(Attempt attempt) {
        ExitWatch.callers().forEach((thread, place) -> {
            if (!exitedEarlier.contains(thread)) {
                throw new Fault(attempt, Fault.LOST, "an answer", "a call of System.exit at " + place);
            }
        });
    }

    private String describe(Throwable thrown) {
        String text = (thrown + places(thrown.getStackTrace())).replaceAll("\\s+", " ");
        if (thrown.getStackTrace().length > 0) {
            lastTraced.put(thrown.getClass(), text);
        }
        return lastTraced.getOrDefault(thrown.getClass(), text);
    }

    /** The top frame and, if that is the JDK's, the first one that is not. */
    private static String places(StackTraceElement[] frames) {
        return Stream.concat(
                        Arrays.stream(frames).limit(1),
                        Arrays.stream(frames)
                                .filter(frame -> frame.getModuleName() == null)
                                .limit(1))
                .distinct()
                .map(frame -> " at " + place(frame))
                .collect(Collectors.joining(", called"));
    }

    private static String seconds(Duration time) {
        return Numbers.brief((double) time.toMillis() / 1000) + " s";
    }
}
