package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.result.RunRecord;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.internal.io.SafeFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs in parts and in parallel, with real forks. */
class ShardTest {
    @TempDir
    private static Path folder;

    private static List<Row> expected = List.of();

    @BeforeAll
    static void runInOneProcess() {
        Spread.define(folder);
        assertThat(Spread.forks(Call.of(folder, Spread.command("whole")).err())).isEqualTo(Spread.CELLS);
        expected = Spread.estimates(folder, "whole");
        assertThat(expected)
                .hasSize(10)
                .allMatch(row -> row.number(Columns.RELATIVE_ERROR).isPresent());
        assertThat(expected.stream().map(row -> row.text(Columns.ESTIMATE)).distinct())
                .hasSizeGreaterThan(4);
    }

    @Test
    void shardsMeasureEachCellOnceAndTheLastWritesTheReport() {
        String run = Spread.command("parts");
        Call second = Call.of(folder, run + " --shard 2/2");
        assertThat(second.err()).contains("shard 2/2 is done; the report waits for");
        assertThat(new RunFolder(folder, "parts").report()).doesNotExist();
        long left = Spread.CELLS - Spread.forks(second.err());
        Call halfway = Call.of(folder, "status parts --out @");
        assertThat(halfway.column("missing")).containsExactly(Long.toString(left));
        assertThat(halfway.column("reported")).containsExactly("false");

        Call early = Call.of(folder, run + " --collect");
        assertThat(early.status()).isEqualTo(1);
        assertThat(early.err()).contains("not measured");
        assertThat(Spread.forks(early.err())).isZero();

        Call first = Call.of(folder, run + " --shard 1/2");
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(Spread.forks(first.err())).isEqualTo(left).isPositive();
        assertThat(Spread.estimates(folder, "parts")).isEqualTo(expected);
        Call done = Call.of(folder, "status parts --out @");
        assertThat(done.column("reported")).containsExactly("true");
        assertThat(done.err()).contains("7 of 7 cells finished");
    }

    @Test
    void jobsGiveTheSameEstimatesAndAreOnRecord() {
        Call call = Call.of(folder, Spread.command("jobs") + " --jobs 3");
        assertThat(Spread.forks(call.err())).isEqualTo(Spread.CELLS);
        assertThat(Spread.estimates(folder, "jobs")).isEqualTo(expected);
        assertThat(RunRecord.read(new RunFolder(folder, "jobs").record("mine")).jobs())
                .isEqualTo(3);
    }

    @Test
    void collectingTooEarlyKeepsWholeResults() {
        Call call = Call.of(folder, Spread.command("whole") + " --seed 2 --collect");
        assertThat(call.err()).contains("mine keeps its earlier results");
        assertThat(Spread.estimates(folder, "whole")).isEqualTo(expected);
    }

    @Test
    void cellsFromTwoCpusAreListedAndWarnedOf() throws IOException {
        RunFolder run = new RunFolder(folder, "mixed");
        FileUtils.copyDirectory(
                new RunFolder(folder, "whole").cells().toFile(), run.cells().toFile());
        assertThat(Call.of(folder, Spread.command("mixed") + " --collect").err())
                .doesNotContain("CPUs");
        assertThat(run.report()).content().doesNotContain("class=\"warning\"");

        Path cell = SafeFiles.list(run.cells()).stream()
                .filter(file -> file.toString().endsWith(".json"))
                .findFirst()
                .orElseThrow();
        Files.writeString(cell, Files.readString(cell).replaceFirst("\"cpu\" : \".*\"", "\"cpu\" : \"Zilog Z80\""));
        assertThat(Call.of(folder, Spread.command("mixed") + " --collect").err())
                .contains("2 CPUs", "Zilog Z80");
        assertThat(run.report()).content().contains("class=\"warning\"", "Zilog Z80");
        assertThat(Table.read(run.cellList("mine")).rows())
                .hasSize(Spread.CELLS)
                .filteredOn(row -> row.text(Column.text("cpu")).equals("Zilog Z80"))
                .hasSize(1);
    }

    @Test
    void aDryRunGivesTheProcessorHoursOfTheBudgets() {
        SafeFiles.write(folder.resolve("long.toml"), """
                format = 1
                id = "long"
                [[measure]]
                study = "accuracy"
                data = { graph = "power-law:", patterns = "random-trees:count=5" }
                algorithms = ["hops", "obd"]
                time = "1h"
                threads = 3
                truth = false
                """);
        Call call = Call.of(folder, "run @/long.toml --out @ --dry-run");
        assertThat(Double.parseDouble(call.column("processor_hours").get(0))).isBetween(30.0, 30.01);
        assertThat(call.err()).contains("2 cells to run: about 30 processor hours");
        assertThat(Call.of(folder, "run @/long.toml --out @ --dry-run --shard 1/2")
                        .column("to_run"))
                .containsExactly("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --shard 0/2                    | write i/n with i from 1 to n
            --shard 3/2                    | is no shard
            --shard 1/2 --slurm            | exclude each other
            --sbatch=--qos=low             | add --slurm
            --slurm --sbatch=--array=1-2   | the harness makes the arrays
            --slurm --sbatch=long          | is no option
            --slurm --jobs 2               | remove --jobs
            --slurm                        | cannot find Slurm's scontrol
            --jobs 0                       | give a whole number from 1
            --shard 1/2 --keep-jmh         | remove --shard
            --cell mine:0123               | submit the run again
            """)
    void contradictionsAreRefused(String flags, String message) {
        Call.of(folder, Spread.command("refused") + " " + flags).assertRefused(message);
    }

    @Test
    void statusRefusesARunThatDoesNotExist() {
        Call.of(folder, "status nothing --out @").assertRefused("holds no results");
    }
}
