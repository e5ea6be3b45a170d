package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study that a plug-in brings, as the manual shows it. */
class PluginStudyTest {
    private static final Path STUDY = Path.of("examples/SuccessStudy.java");

    @TempDir
    private Path folder;

    @Test
    void theManualShowsTheWholeExample() throws IOException {
        assertThat(Files.readAllLines(STUDY)).hasSizeLessThan(60);
        assertThat(Files.readString(Path.of("docs/extending.md")))
                .contains(Files.readString(STUDY), Files.readString(Path.of("examples/success.toml")));
    }

    @Test
    void itMeasuresPluginsTooAndItsResultsOpenWithoutIt() throws IOException {
        // Walk fails whenever it steps back. In a triangle that is every second time on a path of three vertices.
        Files.writeString(folder.resolve("triangle.txt"), "0 1\n1 2\n2 0\n");
        Files.writeString(
                folder.resolve("mine.toml"),
                Files.readString(Path.of("examples/success.toml"))
                        .replaceFirst("data = .*", "data = { graph = 'triangle.txt', patterns = 'pattern:a-b-c' }")
                        .replace(", \"ad\"", ""));
        Call run = Call.of(folder, "run @/mine.toml --plugin " + STUDY + " --plugin examples/Walk.java --out @");
        assertThat(run.column("algorithm")).as(run.err()).containsExactly("hops", "walk");
        List<String> efforts = run.column("iterations_per_success");
        assertThat(efforts.get(0)).isEqualTo("1");
        assertThat(Double.parseDouble(efforts.get(1))).isBetween(1.8, 2.2);

        Path results = folder.resolve("results/local/success");
        assertThat(Files.readString(results.resolve("run.json"))).contains("\"success\" : \"");
        Files.delete(results.resolve("summary.md"));
        assertThat(Call.of(folder, "report --out @").out()).isEqualTo(run.out());
        assertThat(Files.readString(results.resolve("summary.md")))
                .as("the column keeps its five digits")
                .contains("| walk | "
                        + new BigDecimal(efforts.get(1))
                                .round(new MathContext(5))
                                .stripTrailingZeros() + " |");
    }

    @Test
    void itsKeysAreCheckedLikeAnyOthers() throws IOException {
        Files.writeString(
                folder.resolve("mine.toml"),
                Files.readString(Path.of("examples/success.toml")).replace("2000", "0"));
        Call.of(folder, "run @/mine.toml --dry-run --out @ --plugin " + STUDY)
                .assertRefused("mine.toml:8: trials is '0'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ("success"               | ("accuracy"   | another study is named 'accuracy'
            "trials"                 | "repetitions" | declares 'repetitions', which every measure has
            "iterations_per_success" | "repetition"  | declares 'repetition', which every measure has
            """)
    void itCannotTakeANameThatIsInUse(String own, String taken, String message) throws IOException {
        Files.writeString(folder.resolve("Mine.java"), Files.readString(STUDY).replace(own, taken));
        Call.of(folder, "run examples/success.toml --dry-run --out @ --plugin @/Mine.java")
                .assertRefused(message);
    }

    @Test
    void aColumnThatItDoesNotDeclareFailsTheCell() throws IOException {
        Files.writeString(
                folder.resolve("Mine.java"), Files.readString(STUDY).replace("(Columns.PATTERN, EFFORT)", "(EFFORT)"));
        Call call = Call.of(folder, "run examples/success.toml --out @ --plugin @/Mine.java");
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).contains("the study does not declare 'pattern'");
    }
}
