package org.hopsbench.bench.algorithm.check;

import java.util.function.Supplier;

/**
 * One call of an algorithm.
 *
 * @param flags its budget and threads as on the command line, separated by blanks
 */
record Attempt(ShrinkableCase<?> subject, String flags) {
    /** Throws a {@link Fault} unless the condition holds. What was expected names its kind. */
    void require(boolean condition, String expected, Supplier<String> observed) {
        if (!condition) {
            throw new Fault(this, expected, expected, observed.get());
        }
    }
}
