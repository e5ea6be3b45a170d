package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.io.TextLines;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Runs on a real Slurm, the one that {@code .ci/slurm} starts: it allows arrays of three. */
@EnabledIfEnvironmentVariable(named = "HOPS_TEST_SLURM", matches = "1")
class SlurmIT {
    @TempDir
    private Path parent;

    private Path folder = Path.of("");
    private List<Row> expected = List.of();

    @BeforeEach
    void runHere() {
        // Each of these characters means something to a shell or to Slurm.
        folder = parent.resolve("it's 100%a $run");
        Spread.define(folder);
        assertThat(Call.of(folder, Spread.command("here") + " --jobs 2").status())
                .isZero();
        expected = Spread.estimates(folder, "here");
    }

    @AfterEach
    void emptyTheQueue() throws Exception {
        slurm("scancel", "--user=" + System.getProperty("user.name"));
        awaitEmptyQueue();
    }

    @Test
    void aCancelledTaskAloneIsSubmittedAgainAndTheEstimatesAreThoseOfALocalRun() throws Exception {
        Call first = submit(" --sbatch=--hold --sbatch=--comment=mine");
        assertThat(first.column("cells")).containsExactly("2", "3", "2", "0");
        List<String> jobs = first.column("job");
        assertThat(slurm("scontrol", "show", "job", jobs.get(1)))
                .contains("Comment=mine", "afterany:" + jobs.get(0), "TimeLimit=00:15:00", "MinMemoryNode=3328M");
        assertThat(status().column("queued")).containsExactly("7");
        assertThat(submit("").column("job")).isEmpty();

        slurm("scancel", jobs.get(1) + "_1");
        slurm("scontrol", "release", jobs.get(0), jobs.get(1) + "_0", jobs.get(1) + "_2", jobs.get(2), jobs.get(3));
        awaitEmptyQueue();
        assertThat(status().err()).contains("6 of 7 cells finished, 1 missing");
        assertThat(Spread.estimates(folder, "there"))
                .filteredOn(row -> row.text(Columns.NOTE).startsWith("not measured"))
                .hasSize(1);

        assertThat(submit("").column("cells")).containsExactly("1", "0");
        awaitEmptyQueue();
        assertSameAsHereWithEachCellMeasuredOnce();
        assertThat(submit("").err()).contains("0 cells to run").doesNotContain("submitted");
    }

    @Test
    void cellsInTheQueueAreSubmittedAgainBehindACancelledPacer() throws Exception {
        List<String> jobs =
                submit(" --sbatch=--hold --sbatch=--mem-per-cpu=1500").column("job");
        slurm("scancel", jobs.get(0));
        assertThat(submit(" --sbatch=--hold").column("cells")).containsExactly("1", "1", "1", "0");
        // The old tasks go first, so the paced one finds its pacer missing.
        slurm("scontrol", "release", jobs.get(1), jobs.get(2), jobs.get(3));
        Call.await(() -> slurm("squeue", "--noheader", "--array").lines().count() == 4);
        for (String job : slurm("squeue", "--noheader", "--format=%F").lines().toList()) {
            slurm("scontrol", "release", job);
        }
        awaitEmptyQueue();
        assertSameAsHereWithEachCellMeasuredOnce();
    }

    private void assertSameAsHereWithEachCellMeasuredOnce() {
        assertThat(Spread.estimates(folder, "there")).isEqualTo(expected);
        RunFolder run = new RunFolder(folder, "there");
        assertThat(run.report()).exists();
        assertThat(status().column("reported")).containsExactly("true");
        assertThat(SafeFiles.list(run.cells().resolve("slurm")).stream()
                        .filter(file -> file.toString().endsWith(".log"))
                        .mapToLong(log -> Spread.forks(TextLines.readAll(log)))
                        .sum())
                .isEqualTo(Spread.CELLS);
    }

    private Call submit(String flags) {
        Call call = Call.of(folder, System.getenv(), Spread.command("there") + " --slurm" + flags);
        assertThat(call.status()).as(call.err()).isZero();
        return call;
    }

    private Call status() {
        return Call.of(folder, System.getenv(), "status there --out @");
    }

    static void awaitEmptyQueue() throws Exception {
        for (int second = 0; second < 600 && !slurm("squeue", "--noheader").isEmpty(); second++) {
            Thread.sleep(1000);
        }
        assertThat(slurm("squeue", "--noheader")).isEmpty();
    }

    private static String slurm(String... command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }
}
