package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A measure that comes {@code from} another. */
class MeasureReferenceTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void writeTheOriginal() throws IOException {
        Files.writeString(folder.resolve("first.toml"), """
                format = 1
                id = "first"
                [[measure]]
                study = "graph-size"
                name = "small"
                data = { graph = "power-law:vertices=20" }
                repetitions = 2
                [[measure]]
                from = "#small"
                name = "large"
                data = { graph = "power-law:vertices=30" }
                """);
        Files.writeString(folder.resolve("second.toml"), """
                format = 1
                id = "second"
                [[measure]]
                from = "first.toml#large"
                repetitions = 1
                [[quantity]]
                column = "vertices"
                """);
    }

    @Test
    void itSharesTheOthersCellsButForItsOwnKeys() {
        Call call = Call.of(folder, "run @/first.toml @/second.toml --dry-run --out @");
        assertThat(call.column("to_run")).as(call.err()).containsExactly("4", "0");
        assertThat(call.column("shared")).containsExactly("0", "1");
    }

    @Test
    void itsResultsOpenWhateverBecomesOfTheOther() throws IOException {
        assertThat(Call.of(folder, "run @/second.toml --out @").column("vertices"))
                .containsExactly("30");
        Files.delete(folder.resolve("first.toml"));
        assertThat(Call.of(folder, "report --out @").column("vertices")).containsExactly("30");
    }

    @Test
    void itIsKnownByTheNameThatItTakesOver() throws IOException {
        Files.writeString(
                folder.resolve("third.toml"), "format = 1\nid = 'third'\n[[measure]]\nfrom = 'second.toml#large'\n");
        assertThat(Call.of(folder, "run @/third.toml --dry-run --out @").column("to_run"))
                .containsExactly("1");
    }

    @Test
    void twoFilesCannotComeFromEachOther() throws IOException {
        Files.writeString(
                folder.resolve("first.toml"), "format = 1\nid = 'first'\n[[measure]]\nfrom = 'second.toml#large'\n");
        Call.of(folder, "run @/first.toml --dry-run --out @").assertRefused("comes from itself");
    }

    @Test
    void aFaultIsReportedWhereItStands() throws IOException {
        Path first = folder.resolve("first.toml");
        Files.writeString(first, Files.readString(first).replace("repetitions", "repetition"));
        Call.of(folder, "run @/second.toml --dry-run --out @").assertRefused("first.toml:7: unknown key 'repetition'");
    }
}
