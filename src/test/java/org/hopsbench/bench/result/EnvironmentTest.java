package org.hopsbench.bench.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EnvironmentTest {
    @Test
    void cpusAreToldApartWithAndWithoutAName() {
        assertThat(Environment.cpuModel(List.of("model\t: 1", "model name\t: AMD EPYC")))
                .isEqualTo("AMD EPYC");
        assertThat(Environment.cpuModel(List.of("CPU implementer\t: 0x41", "CPU part\t: 0xd0c")))
                .isEqualTo("Arm 0x41 part 0xd0c");
    }
}
