package org.hopsbench.core;

/** Unwinds a search whose {@link Deadline} has passed. It is an expected outcome, so it has no stack trace. */
public final class DeadlineException extends RuntimeException {
    @Internal
    public DeadlineException() {
        super("the deadline has passed", null, false, false);
    }
}
