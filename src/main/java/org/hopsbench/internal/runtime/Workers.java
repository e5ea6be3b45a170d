package org.hopsbench.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs one task on several threads and waits for all of them. */
public final class Workers {
    /** The most that users may ask for. */
    public static final int MOST_THREADS = 4096;

    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "hops-worker");
        thread.setDaemon(true);
        return thread;
    });

    private Workers() {}

    public static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** The results for 0 to {@code count - 1}, in order. Each thread gets an action of its own, and takes numbers in turn. */
    public static <T> List<T> map(int threads, int count, Supplier<IntFunction<T>> actions) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        run(Math.min(threads, count), () -> {
            IntFunction<T> action = actions.get();
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                results.set(i, action.apply(i));
            }
            return true;
        });
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** The task's result on each thread, of which the caller's is one. A failure is rethrown after all have ended. */
    public static <T> List<T> run(int threads, Supplier<T> task) {
        FutureTask<T> own = new FutureTask<>(task::get);
        List<Future<T>> futures = new ArrayList<>(List.of(own));
        for (int i = 1; i < threads; i++) {
            futures.add(POOL.submit(task::get));
        }
        own.run();
        List<T> results = new ArrayList<>();
        Throwable failure = null;
        for (Future<T> future : futures) {
            try {
                results.add(future.get());
            } catch (ExecutionException e) {
                failure = failure == null ? e.getCause() : failure;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("interrupted while waiting for a worker", e);
            }
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        return results;
    }
}
