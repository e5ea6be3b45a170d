package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** External programs in real forks. */
class ExternalRunTest {
    private static final String RUN = "run @/mine.toml --out @";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeTheExperiment() throws IOException {
        Files.writeString(folder.resolve("g.txt"), "0 1\n1 2\n2 0\n");
        Files.writeString(folder.resolve("counts.txt"), "tree-3-4.graph 6\ntree-3-1 6\ntree-3-2 12\nother 1\n");
        Files.writeString(folder.resolve("mine.toml"), """
                format = 1
                id = "mine"
                [[measure]]
                study = "accuracy"
                data = { graph = "g.txt", patterns = "random-trees:vertices=3,count=4", counts = "counts.txt" }
                algorithms = ["hops", "script"]
                every = 2
                time = "400ms"
                time-of = "script"
                warm-up = "1ms"
                """);
        Files.writeString(folder.resolve("script.toml"), """
                format = 1
                name = "script"
                task = "count"
                binary = "script.sh"
                arguments = ["{graph}", "{pattern}"]
                [input]
                format = "tve"
                [output]
                estimate = 'count (\\S+)'
                seconds = 'took (\\S+)'
                """);
    }

    private void script(String text) throws IOException {
        assertThat(Files.writeString(folder.resolve("script.sh"), "#!/bin/sh\n" + text)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private List<String> rows() {
        return Table.read(folder.resolve("results/local/mine/measurements.csv")).rows().stream()
                .map(row -> String.join(
                        " ",
                        row.only(
                                        Columns.ALGORITHM,
                                        Columns.PATTERN,
                                        Column.text("budget"),
                                        Columns.Q_ERROR,
                                        Columns.STATUS)
                                .fields()
                                .values()))
                .toList();
    }

    @Test
    void aProgramIsScoredAgainstKnownCountsAndSetsThePace() throws IOException {
        script("echo count 3; echo took 0.5");
        Call call = Call.of(folder, RUN + " --plugin @/script.toml");
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(rows())
                .containsExactly(
                        "hops tree-3-4 0.5 1 ok",
                        "hops tree-3-2 0.5 2 ok",
                        "script tree-3-4 0.5 2 ok",
                        "script tree-3-2 0.5 4 ok");
        script("echo count 3; echo took 0.75");
        Call.of(folder, RUN + " --plugin @/script.toml");
        assertThat(rows()).startsWith("hops tree-3-4 0.75 1 ok");
    }

    @Test
    void withoutTheProgramTheOthersKeepTheirOwnTime() throws IOException {
        Path definition = folder.resolve("mine.toml");
        Files.writeString(definition, Files.readString(definition).replace("script", "fastest"));
        assertThat(Call.of(folder, RUN).err()).contains("no-data", "HOPS_FASTEST");
        assertThat(rows()).containsExactly("hops tree-3-4 0.4 1 ok", "hops tree-3-2 0.4 2 ok", "fastest    no-data");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theProgramsProcessesEndWhenTheForkOrTheRunIsKilled(boolean fork) throws Exception {
        Path pid = folder.resolve("pid");
        script("(sleep 300 & echo $! > '" + pid + ".part'; mv '" + pid + ".part' '" + pid + "'); sleep 300");
        Process run = Call.start(folder, "-Xmx256m", RUN + " --plugin @/script.toml");
        try {
            Call.await(() -> Files.exists(pid));
            ProcessHandle detached = ProcessHandle.of(
                            Long.parseLong(Files.readString(pid).strip()))
                    .orElseThrow();
            (fork ? run.children() : Stream.of(run.toHandle())).forEach(ProcessHandle::destroyForcibly);
            Call.await(() -> detached.info().command().isEmpty());
            run.waitFor();
        } finally {
            run.destroyForcibly();
        }
    }
}
