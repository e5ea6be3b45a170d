package org.hopsbench.bench.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hopsbench.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountsFileTest {
    @TempDir
    private Path folder;

    private final List<String> notes = new ArrayList<>();

    private Map<String, BigInteger> read(String text) throws IOException {
        return CountsFile.read(Files.writeString(folder.resolve("c.txt"), text.replace("/", "\r\n")), notes::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "b 7/a 12",
                "b:7/a: 12/",
                "b 0.02ms 7/a 3s 12",
                "pattern,count/\"b\",\"7\"/,/a,12,",
                "# 2 counts/b;7//a\t12/b 7"
            })
    void readsCountsAsTheyArePublished(String text) throws IOException {
        assertThat(read(text))
                .containsExactly(Map.entry("b", BigInteger.valueOf(7)), Map.entry("a", BigInteger.valueOf(12)));
    }

    @Test
    void titlesAreSkippedAloudAndNamesMayHoldBlanks() throws IOException {
        assertThat(read("Counts of 3 May 2024//pattern;count/long path;7/\"a, b\";12/claw 2;5/pattern;count"))
                .containsOnlyKeys("long path", "a, b", "claw 2");
        assertThat(notes).singleElement().asString().contains("Counts of 3 May 2024");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a 1,200", "a 1 200", "a 1.2e3", "a -1", "a", "b 8"})
    void refusesWhatCouldBeMisread(String line) {
        assertThatThrownBy(() -> read("b 7/" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("c.txt:2: ");
    }
}
