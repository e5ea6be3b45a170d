package org.hopsbench.count.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Exact arithmetic on natural numbers that allocates only when a result leaves the range of a long.
 *
 * <p>A number is passed as a long: itself if it fits, and otherwise a negative handle to a {@link BigInteger} in this
 * object's stack. Zero and one are always themselves. Not thread-safe.
 */
public final class Naturals {
    private final List<BigInteger> large = new ArrayList<>();

    /** A new stack in which this one's handles are valid too. */
    public Naturals copy() {
        Naturals copy = new Naturals();
        copy.large.addAll(large);
        return copy;
    }

    public long plus(long a, long b) {
        long sum = a + b;
        return (a | b | sum) >= 0 ? sum : of(value(a).add(value(b)));
    }

    public long times(long a, long b) {
        long product = a * b;
        return (a | b | product) >= 0 && Math.multiplyHigh(a, b) == 0 ? product : of(value(a).multiply(value(b)));
    }

    public long dividedBy(long a, int divisor) {
        return a >= 0 ? a / divisor : of(value(a).divide(BigInteger.valueOf(divisor)));
    }

    /** n (n − 1) … (n − k + 1), and 0 if n is less than k. */
    public long falling(int n, int k) {
        long product = n < k ? 0 : 1;
        for (int i = 0; i < k && product != 0; i++) {
            product = times(product, n - i);
        }
        return product;
    }

    public BigInteger value(long number) {
        return number >= 0 ? BigInteger.valueOf(number) : large.get((int) ~number);
    }

    public double approximately(long number) {
        return number >= 0 ? (double) number : value(number).doubleValue();
    }

    /** The height of the stack, for {@link #keepOnly}. */
    public int mark() {
        return large.size();
    }

    /** Frees every number made since the mark but one, and returns that one's new handle. */
    public long keepOnly(long number, int mark) {
        if (large.size() == mark) {
            return number;
        }
        BigInteger kept = value(number);
        large.subList(mark, large.size()).clear();
        return of(kept);
    }

    private long of(BigInteger number) {
        if (number.bitLength() < Long.SIZE) {
            return number.longValue();
        }
        large.add(number);
        return ~(large.size() - 1L);
    }
}
