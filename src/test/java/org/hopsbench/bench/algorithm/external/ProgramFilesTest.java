package org.hopsbench.bench.algorithm.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hopsbench.bench.algorithm.Plugins;
import org.hopsbench.bench.algorithm.Provider;
import org.hopsbench.bench.study.Studies;
import org.hopsbench.internal.io.SafeFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramFilesTest {
    @TempDir
    private Path temporary;

    private Path folder;

    @BeforeEach
    void writeTheProgram() {
        folder = temporary.resolve("my program");
        Map.of(
                        "run.sh", "#!/bin/sh\n$(dirname $0)/build/solver \"$@\"",
                        "build/solver", "binary",
                        "est.py", "import helper\nfrom lib import walk\nresults = open('notes.txt')",
                        "lib/walk.py", "import deep",
                        "entry.toml", """
                format = 1
                name = "script"
                task = "count"
                binary = "run.sh"
                arguments = ["{here}/est.py", "--model={here}/model.bin", "-cp", "{here}/a.jar:{here}/classes", "--root", "{here}",
                    "--log", "{here}/est.log", "/dev/stdout", "{graph}", "{pattern}"]
                files = ["weights.json"]
                [input]
                format = "tve"
                [output]
                estimate = 'count (\\S+)'
                """)
                .forEach((name, text) -> SafeFiles.write(folder.resolve(name), text));
        SafeFiles.write(folder.resolve("weights.json"), "{}");
        assertThat(List.of("run.sh", "build/solver"))
                .allMatch(name -> folder.resolve(name).toFile().setExecutable(true));
    }

    private Provider provider() {
        try (Plugins plugins = new Plugins(
                List.of(folder.resolve("entry.toml").toString()), Map.of(), note -> {}, Studies.PLUGIN_KIND)) {
            return plugins.providers().get(0);
        }
    }

    private void edit(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, (Files.exists(file) ? Files.readString(file) : "") + "\n#");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "entry.toml",
                "run.sh",
                "build/solver",
                "est.py",
                "helper.py",
                "lib/__init__.py",
                "lib/walk.py",
                "deep.py",
                "model.bin",
                "a.jar",
                "classes/p/Main.class",
                "weights.json"
            })
    void aFileOfTheProgramCounts(String name) throws IOException {
        edit(name);
        String before = provider().digest();
        edit(name);
        assertThat(provider().digest()).isNotEqualTo(before);
    }

    @Test
    void resultsUnrelatedFilesAndThePlaceDoNotCount() throws IOException {
        String before = provider().digest();
        for (String name : List.of(
                "results/local/mine/run.json",
                "plots/a.svg",
                "other.py",
                "other/helper.py",
                "notes.txt",
                "est.log",
                "__pycache__/helper.cpython-311.pyc",
                "build/solver.o")) {
            edit(name);
        }
        folder = Files.move(folder, temporary.resolve("elsewhere"));
        assertThat(provider().digest()).isEqualTo(before);
    }

    @Test
    void codeThatIsEditedDuringARunIsRefused() throws IOException {
        Provider provider = provider();
        edit("model.bin");
        assertThat(provider.program().name()).isEqualTo("script");
        edit("lib/walk.py");
        assertThatThrownBy(provider::program).hasMessageContaining("changed during the run");
    }

    @Test
    void aListedFileMustExist() {
        SafeFiles.delete(folder.resolve("weights.json"));
        assertThatThrownBy(this::provider).hasMessageContainingAll("entry.toml:7", "weights.json does not exist");
    }
}
