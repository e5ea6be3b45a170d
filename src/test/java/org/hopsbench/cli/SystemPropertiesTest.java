package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.hopsbench.bench.result.RunRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemPropertiesTest {
    @TempDir
    private Path folder;

    private String run(String jvmOptions) throws Exception {
        assertThat(Call.start(folder, jvmOptions, "run @/mine.toml --out @").waitFor())
                .isZero();
        return Files.readString(folder.resolve("log"));
    }

    @Test
    void anotherPropertyIsMeasuredAgainRecordedAndWarnedOfButAnotherHeapIsNot() throws Exception {
        Files.writeString(folder.resolve("mine.toml"), """
                format = 1
                id = "mine"
                [[measure]]
                study = "graph-size"
                data = { graph = "people:people=20" }
                """);
        run("-Dwj.branch=1");
        FileUtils.copyDirectory(
                folder.resolve("results/local").toFile(),
                folder.resolve("results/first").toFile());
        assertThat(run("-Dwj.branch=8")).doesNotContain("reusing");
        assertThat(run("-Dwj.branch=8 -Xmx300m -Dhops.grace=2min")).contains("reusing 1 cell");
        assertThat(RunRecord.read(folder.resolve("results/local/mine/run.json")).javaOptions())
                .contains("-Dwj.branch=8");
        Call comparison = Call.of(folder, "compare first local --out @");
        assertThat(comparison.out() + comparison.err())
                .contains("the Java options differ", "-Dwj.branch=1", "-Dwj.branch=8");
    }
}
