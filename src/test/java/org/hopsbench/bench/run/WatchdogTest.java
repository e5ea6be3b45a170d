package org.hopsbench.bench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchdogTest {
    @TempDir
    private Path folder;

    /** Stands in for a fork that hangs. */
    static final class Hang {
        public static void main(String[] args) throws InterruptedException {
            Thread.sleep(120_000);
        }
    }

    @Test
    void aForkIsKilledOnlyOnceItsLeaseRunsOut() throws Exception {
        Process fork = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Hang.class.getName())
                .start();
        Path file = folder.resolve("lease");
        try (Watchdog watchdog = new Watchdog(file, folder.resolve("heartbeat"))) {
            new Lease(fork.pid(), 0, 600_000).write(file);
            assertThat(fork.waitFor(1, TimeUnit.SECONDS)).isFalse();
            assertThat(watchdog.hasKilled()).isFalse();
            new Lease(fork.pid(), 1, 100).write(file);
            assertThat(fork.waitFor(60, TimeUnit.SECONDS)).isTrue();
            assertThat(watchdog.hasKilled()).isTrue();
        } finally {
            fork.destroyForcibly();
        }
    }
}
