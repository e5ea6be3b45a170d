package org.hopsbench.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RngTest {
    /** The JDK's SplittableRandom is SplitMix64 too. Seed 0 is a fixed point of the seeding. */
    @Test
    void theSequenceIsSplitMix64() {
        Rng rng = new Rng(0);
        assertThat(LongStream.generate(rng::nextLong).limit(5).toArray())
                .isEqualTo(new SplittableRandom(0).longs(5).toArray());
    }

    /** A bound of 3 · 2^29 would favour multiples of 3 without the rejection step. */
    @Test
    void boundedDrawsAreUniformAcrossStreams() {
        Rng rng = new Rng(0);
        int[] hits = new int[3];
        for (int i = 0; i < 90_000; i++) {
            rng.restart(7, i);
            hits[rng.nextInt(3 << 29) % 3]++;
        }
        assertThat(Arrays.stream(hits).boxed())
                .allSatisfy(count -> assertThat(count).isBetween(29_400, 30_600));
    }
}
