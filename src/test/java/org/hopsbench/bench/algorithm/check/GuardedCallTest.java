package org.hopsbench.bench.algorithm.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class GuardedCallTest {
    private static final Attempt ATTEMPT = new Attempt(MineCase.small(1, 1).get(0), "--threads 1");
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    @Test
    void oneLateRunIsForgivenAndThreeAreNot() {
        try (GuardedCall guard = new GuardedCall(PATIENCE)) {
            AtomicInteger calls = new AtomicInteger();
            assertThat(guard.callInTime(ATTEMPT, Duration.ZERO, () -> calls.incrementAndGet() == 1 ? dawdle() : 2))
                    .isEqualTo(2);
            assertThatThrownBy(() -> guard.callInTime(ATTEMPT, Duration.ZERO, GuardedCallTest::dawdle))
                    .isInstanceOfSatisfying(
                            Fault.class, fault -> assertThat(fault.summary()).startsWith("expected an end after 0 s"));
        }
    }

    private static int dawdle() {
        long start = System.nanoTime();
        while (System.nanoTime() - start < PATIENCE.toNanos() / 4) {
            LockSupport.parkNanos(10_000_000);
        }
        return 1;
    }
}
