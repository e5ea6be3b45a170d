package org.hopsbench.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.hopsbench.core.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyTest {
    @Test
    void aDurationComesBackFromItsText() {
        Key<Duration> key = Key.duration("time", "");
        Rng rng = new Rng(1);
        for (int i = 0; i < 1000; i++) {
            Duration time = Duration.ofNanos((1L + rng.nextInt(10_000)) * (long) Math.pow(10, rng.nextInt(12)));
            assertThat(Settings.NONE.with(key, time).get(key)).isEqualTo(time);
        }
    }

    @Test
    void aListReadsEachItemAsTheKeyDoes() {
        Key<List<Integer>> key = Key.count("samples", "").withDefault(10).list();
        assertThat(Settings.NONE.get(key)).containsExactly(10);
        assertThat(Settings.NONE.withText("samples", "1e3", "2", "2").get(key)).containsExactly(1000, 2);
        assertThatThrownBy(() -> Settings.NONE.withText("samples", "1", "0").get(key))
                .hasMessageStartingWith("samples is '0'; give");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1.000", "1,000", "1.5e0", "1e99", "-1", "2147483648", "one"})
    void aCountIsWholeAndInRange(String text) {
        assertThatThrownBy(() -> Settings.NONE.withText("runs", text).check(List.of(Key.count("runs", ""))))
                .isInstanceOf(Settings.Fault.class)
                .hasMessageContaining("from 1 to 2147483647");
    }
}
