package org.hopsbench.core;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A moment after which work must stop. Immutable, so threads may share it. */
public final class Deadline {
    /** Never passes. */
    public static final Deadline NONE = new Deadline(0, Long.MAX_VALUE);

    private final long start;
    private final long nanos;

    private Deadline(long start, long nanos) {
        this.start = start;
        this.nanos = nanos;
    }

    public static Deadline after(Duration duration) {
        return new Deadline(System.nanoTime(), TimeUnit.NANOSECONDS.convert(duration));
    }

    /** Throws {@link DeadlineException} once the deadline has passed. Reads the clock. */
    public void check() {
        if (nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos) {
            throw new DeadlineException();
        }
    }

    /** A cheap way for one thread to watch this deadline from an inner loop. */
    public Poller poller() {
        return new Poller(this);
    }

    /** Reads the clock only once in a few thousand units of work. Not thread-safe. */
    public static final class Poller {
        private static final int WORK_PER_READING = 4096;

        private final Deadline deadline;
        private int credit = WORK_PER_READING;

        private Poller(Deadline deadline) {
            this.deadline = deadline;
        }

        /** Books about {@code work} elementary steps, and may throw {@link DeadlineException}. */
        public void spend(int work) {
            credit -= work;
            if (credit < 0) {
                credit = WORK_PER_READING;
                deadline.check();
            }
        }
    }
}
