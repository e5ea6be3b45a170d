package org.hopsbench.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeMeasurementsTest {
    private static final List<Row> ROWS = List.of(
            HandMadeRun.row("hops", 1, "a", Status.OK).with(Columns.FINAL, true).with(Columns.SECONDS, 0.25),
            HandMadeRun.row("hops", 1, "b", Status.OK).with(Columns.FINAL, true).with(Columns.SECONDS, 0.125));

    @TempDir
    private Path folder;

    private RunFolder released() throws IOException {
        RunFolder run = new RunFolder(folder, "old");
        FileUtils.copyDirectory(
                Path.of("src/test/resources/released/run/released").toFile(),
                run.results("e").toFile());
        return run;
    }

    private static void assertRefused(RunFolder run, String text, String message) throws IOException {
        Files.writeString(run.measurements("e"), text);
        assertThatThrownBy(() -> StoredExperiment.read(run, "e"))
                .as(text)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("measurements.csv", message, "; restore the file");
    }

    @Test
    void everyCutThatLosesAnythingIsRefused() throws IOException {
        RunFolder run = HandMadeRun.write(folder, "new", "standard", "", ROWS);
        String whole = Files.readString(run.measurements("e"));
        for (int length = 0; length < whole.length() - 1; length++) {
            assertRefused(run, whole.substring(0, length), "");
        }
        assertRefused(run, whole.replaceFirst(".*\n$", ""), ":2: ends after 1 row, but the run wrote 2");
    }

    @Test
    void otherLineEndsAndEncodingsPass() throws IOException {
        for (RunFolder run : List.of(HandMadeRun.write(folder, "new", "standard", "", ROWS), released())) {
            List<Row> rows = StoredExperiment.read(run, "e").rows();
            String windows = "\uFEFF" + Files.readString(run.measurements("e")).replace("\n", "\r\n");
            for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
                Files.writeString(run.measurements("e"), windows, charset);
                assertThat(StoredExperiment.read(run, "e").rows()).isEqualTo(rows);
            }
        }
    }

    @Test
    void changedFieldsPassOnlyOnceTheRecordOwnsUpToThem() throws IOException {
        RunFolder run = HandMadeRun.write(folder, "new", "standard", "", ROWS);
        assertRefused(run, Files.readString(run.measurements("e")).replace("0.125", "0.13"), "spreadsheet");
        Files.writeString(
                run.record("e"), Files.readString(run.record("e")).replace("\"edited\" : false", "\"edited\": true"));
        HtmlReport.write(run, List.of(StoredExperiment.read(run, "e")));
        assertThat(run.report()).content().contains("edited after the run");
    }

    @Test
    void whatASpreadsheetSpellsOtherwiseIsNamed() throws IOException {
        RunFolder run = released();
        String whole = Files.readString(run.measurements("e"));
        assertRefused(run, whole.replace(",true,", ",TRUE,"), ":3: final is 'TRUE'");
        assertRefused(run, whole.replace(',', ';'), ":1: the fields are not separated by commas");
    }

    @Test
    void aCutShowsInARunOfTheFirstReleaseToo() throws IOException {
        RunFolder run = released();
        List<String> lines = Files.readAllLines(run.measurements("e"));
        assertRefused(
                run, String.join("\n", lines), ":" + lines.size() + ": is cut short, since its last line has no end");
        assertRefused(
                run,
                String.join("\n", lines.subList(0, 2)) + "\n",
                ":2: is cut short, since it ends before a last checkpoint");
        assertRefused(
                run,
                String.join("\n", lines.subList(0, 3)) + "\n",
                ":3: is cut short, since it has no row of the last cell (mining,");
        assertRefused(run, lines.get(0) + "\n", "no row of the last cell");
    }
}
