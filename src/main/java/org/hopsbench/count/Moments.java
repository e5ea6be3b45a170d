package org.hopsbench.count;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.hopsbench.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The running mean and variance of sample weights, of any size.
 *
 * <p>Failures are only counted. Successes go through Welford's update, in units of a power of two that grows when a
 * weight's square would overflow.
 *
 * @see "Chan, Golub and LeVeque, The American Statistician 37(3), 1983"
 */
final class Moments {
    private static final int LARGEST_EXPONENT = 400;
    private static final double LARGEST = 0x1p400;
    private static final MathContext PRECISION = new MathContext(17);

    private long failures;
    private long successes;
    private double mean;
    private double squares;
    private double largest;
    private int unit;
    private @Nullable SampleTally tally;

    void addFailures(long count) {
        failures += count;
    }

    /** Adds the weight times 2 to the exponent. */
    void addSuccess(double weight, int exponent) {
        double x = (exponent | unit) == 0 && weight > 0 && weight < LARGEST ? weight : inUnits(weight, exponent);
        successes++;
        if (x > largest) {
            largest = x;
        }
        double step = x - mean;
        mean += step / (double) successes;
        squares += step * (x - mean);
    }

    /** The same for an iteration that has shown its embeddings. */
    void addSuccess(double weight, int exponent, Sighting sighting) {
        addSuccess(weight, exponent);
        if (tally == null) {
            tally = new SampleTally(sighting.observation);
        }
        tally.add(sighting, weight, exponent);
    }

    @Nullable
    Breakdown breakdown() {
        return tally == null ? null : tally.breakdown(mean(), successes);
    }

    void add(Moments other) {
        if (other.tally != null) {
            tally = tally == null ? other.tally.emptyCopy() : tally;
            tally.add(other.tally);
        }
        failures += other.failures;
        if (other.successes == 0) {
            return;
        }
        raiseUnit(Math.max(unit, other.unit));
        int shift = other.unit - unit;
        double step = Math.scalb(other.mean, shift) - mean;
        double share = (double) other.successes / (double) (successes + other.successes);
        mean += step * share;
        squares += Math.scalb(other.squares, 2 * shift) + step * step * share * (double) successes;
        largest = Math.max(largest, Math.scalb(other.largest, shift));
        successes += other.successes;
    }

    Moments copy() {
        Moments copy = new Moments();
        copy.add(this);
        return copy;
    }

    long iterations() {
        return successes + failures;
    }

    long successes() {
        return successes;
    }

    BigDecimal mean() {
        return decimal(mean * successRate());
    }

    BigDecimal standardError() {
        double n = (double) iterations();
        double allSquares = squares + mean * mean * successRate() * (double) failures;
        return decimal(Math.sqrt(allSquares / (n - 1) / n));
    }

    /** The part of the mean that would go if the largest weight were an average one. */
    double largestInfluence() {
        return (largest - mean * successRate()) / (mean * (double) successes);
    }

    private double successRate() {
        return (double) successes / (double) iterations();
    }

    private double inUnits(double weight, int exponent) {
        if (!(weight > 0) || Double.isInfinite(weight)) {
            throw new IllegalStateException("a sampler returned " + weight + "; a weight is finite and not negative");
        }
        int magnitude = Math.getExponent(weight) + exponent;
        if (magnitude - unit >= LARGEST_EXPONENT) {
            raiseUnit(magnitude);
        }
        return Math.scalb(weight, exponent - unit);
    }

    private void raiseUnit(int raised) {
        mean = Math.scalb(mean, unit - raised);
        squares = Math.scalb(squares, 2 * (unit - raised));
        largest = Math.scalb(largest, unit - raised);
        unit = raised;
    }

    private BigDecimal decimal(double inUnits) {
        return unit == 0
                ? Numbers.decimal(inUnits)
                : new BigDecimal(inUnits)
                        .multiply(new BigDecimal(BigInteger.ONE.shiftLeft(unit)), PRECISION)
                        .stripTrailingZeros();
    }
}
