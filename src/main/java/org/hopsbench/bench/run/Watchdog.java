package org.hopsbench.bench.run;

import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Kills a fork whose {@link Lease} runs out: JMH's own timeout only interrupts, which a busy loop ignores. Until then it
 * touches a file, which tells other machines that the cell is running.
 */
final class Watchdog implements AutoCloseable {
    private static final long PERIOD_MILLIS = 250;
    private static final long BEAT_SECONDS = 10;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> watching;
    private final Future<?> beating;
    private volatile boolean killed;
    private long serial = -1;
    private long ticks;

    Watchdog(Path lease, Path heartbeat) {

        watching = timer.scheduleWithFixedDelay(
                () -> Lease.read(lease).ifPresent(this::look), PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
        beating = timer.scheduleWithFixedDelay(
                () -> heartbeat.toFile().setLastModified(System.currentTimeMillis()),
                BEAT_SECONDS,
                BEAT_SECONDS,
                TimeUnit.SECONDS);
    }

    boolean hasKilled() {
        return killed;
    }

    @Override
    public void close() {
        watching.cancel(false);
        beating.cancel(false);
        timer.shutdown();
    }

    /** Counts its own ticks rather than reading a clock, so that a suspended run is not taken for a hung one. */
    private void look(Lease lease) {
        ticks = lease.serial() == serial ? ticks + 1 : 0;
        serial = lease.serial();
        if (ticks * PERIOD_MILLIS > lease.millis()) {
            ProcessHandle.current()
                    .children()
                    .filter(child -> child.pid() == lease.pid())
                    .forEach(child -> {
                        killed = true;
                        child.destroyForcibly();
                    });
        }
    }
}
