package org.hopsbench.bench.study;

/**
 * How long a cell takes.
 *
 * @param expectedSeconds a guess, for the display of the time left
 * @param allowedSeconds if it uses up its budgets and deadlines; a scheduler is asked for that much
 */
public record Cost(double expectedSeconds, double allowedSeconds) {
    /** Without a budget there is only the guess, which is for small data. */
    public static Cost about(double seconds) {
        return new Cost(seconds, 100 * seconds);
    }
}
