package org.hopsbench.count.plan;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hopsbench.count.Task;
import org.hopsbench.internal.runtime.Workers;

/** Shares an exact search among threads by the image of its first vertex. */
public final class RootSplit {
    private static final int TURNS_PER_THREAD = 512;

    private RootSplit() {}

    /** The sum over all roots. Each thread gets its own search, which counts the maps with a given root image. */
    public static BigInteger sum(Task task, int[] roots, Supplier<IntFunction<BigInteger>> searches) {
        int batch = roots.length / TURNS_PER_THREAD / task.threads() + 1;
        AtomicLong next = new AtomicLong();
        return Workers.run(Math.min(task.threads(), roots.length), () -> {
                    IntFunction<BigInteger> search = searches.get();
                    BigInteger sum = BigInteger.ZERO;
                    for (long from = next.getAndAdd(batch); from < roots.length; from = next.getAndAdd(batch)) {
                        task.deadline().check();
                        for (int i = (int) from; i < Math.min(roots.length, from + batch); i++) {
                            sum = sum.add(search.apply(roots[i]));
                        }
                    }
                    return sum;
                })
                .stream()
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
