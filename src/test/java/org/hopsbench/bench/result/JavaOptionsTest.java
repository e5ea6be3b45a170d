package org.hopsbench.bench.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaOptionsTest {
    private static JavaOptions of(String words) {
        return JavaOptions.of(List.of(words.split(" ")));
    }

    @Test
    void theLastOfANameWinsAndOrderIsOtherwiseImmaterial() {
        assertThat(of("-Dwj.branch=1 -XX:-UseNUMA -da -Xint -Da -ea -XX:+UseNUMA -Dwj.branch=8 -Da"))
                .isEqualTo(new JavaOptions(List.of("-Da", "-Dwj.branch=8", "-ea"), List.of("-XX:+UseNUMA", "-Xint")));
    }

    @Test
    void memoryLogsAndTheLaunchersOwnOptionsDoNotCount() {
        assertThat(
                        of(
                                "-Xmx8g -Xms1g -Xss4m -XX:MaxRAMPercentage=80 -XX:MaxHeapSize=1g -XX:+HeapDumpOnOutOfMemoryError -Xlog:gc"
                                        + " -Dhops.grace=1s -Djava.io.tmpdir=/scratch/7 -Dhttps.proxyHost=proxy -Dsun.misc.unsafe.memory.access=allow"))
                .isEqualTo(new JavaOptions(List.of(), List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-Dmodel=/home/ann/m",
                "-Dmodel=C:\\ann",
                "-Ddb.password=ann",
                "-DapiKey=ann",
                "-Dmail=ann@example.org",
                "-Dx=ann0123456789abcdefghij",
                "-javaagent:/home/ann/a.jar"
            })
    void pathsAndSecretsCountButAreNotShown(String option) {
        assertThat(of(option).behaviour())
                .singleElement()
                .asString()
                .contains("sha256:")
                .doesNotContain("ann");
        assertThat(of(option)).isNotEqualTo(of(option + "2"));
    }
}
