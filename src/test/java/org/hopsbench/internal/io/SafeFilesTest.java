package org.hopsbench.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hopsbench.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
    @TempDir
    private Path folder;

    @Test
    void aWriteThatFailsHalfwayLeavesAllFilesAsTheyWere() throws IOException {
        Map<Path, SafeFiles.Content> files = new LinkedHashMap<>();
        files.put(Files.writeString(folder.resolve("a"), "old"), SafeFiles.Content.of("new"));
        files.put(Files.writeString(folder.resolve("b"), "old"), out -> {
            out.write('n');
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(() -> SafeFiles.write(files))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("b: cannot be written (No space left on device); free some space");
        assertThat(folder.toFile().listFiles())
                .hasSize(2)
                .allSatisfy(file -> assertThat(file).hasContent("old"));
    }

    @Test
    void theOldContentStaysUntilTheNewIsWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        SafeFiles.write(Map.of(file, out -> {
            out.write('n');
            assertThat(file).hasContent("old");
        }));
        assertThat(file).hasContent("n");
    }

    @Test
    void onlyTheLeftoversOfDeadProcessesAreSwept() throws IOException {
        Path own = Files.createFile(SafeFiles.partial(folder.resolve("a")));
        Path dead = Files.createFile(folder.resolve(".a.999999999.part"));
        Path elsewhere = Files.createFile(folder.resolve(".a.c0ffee.999999999.part"));
        Files.setLastModifiedTime(own, FileTime.fromMillis(1000));
        Files.setLastModifiedTime(dead, FileTime.fromMillis(1000));
        SafeFiles.sweep(folder);
        assertThat(elsewhere).exists();
        assertThat(own).exists();
        assertThat(dead).doesNotExist();
    }
}
