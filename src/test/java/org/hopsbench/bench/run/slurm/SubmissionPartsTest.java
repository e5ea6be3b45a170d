package org.hopsbench.bench.run.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.hopsbench.bench.definition.Scale;
import org.hopsbench.bench.result.Json;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.run.CellTask;
import org.hopsbench.bench.run.PendingCells;
import org.hopsbench.bench.run.Plans;
import org.hopsbench.bench.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is asked of Slurm. {@code SlurmIT} asks a real one. */
class SubmissionPartsTest {
    private static final Site LARGE = new Site(1000, Site.UNLIMITED, 64, 500_000);
    private static final OptionalLong NO_HEAP = OptionalLong.empty();
    private static final String NODES =
            "short* 4:00:00 32 64000\nshort* 4:00:00 64 128000\nlong 7-00:00:00 16 1\nquick 30:00 2 900\nany infinite 8 4000\n";

    @TempDir
    private Path folder;

    private CellTask sampler(String settings) {
        return Plans.tasks(folder, "study = 'accuracy'\nalgorithms = 'hops'\ntruth = false\n" + settings)
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"1s, 15", "10min, 120", "1h, 480", "10h, 5760"})
    void theTimeCoversSixPatternsBudgetsWithAMargin(String budget, long minutes) {
        assertThat(Resources.of(sampler("time = '" + budget + "'"), NO_HEAP, 0, LARGE)
                        .minutes())
                .isEqualTo(minutes);
    }

    @Test
    void wishesShrinkToTheSiteButAChosenHeapDoesNot() {
        CellTask task = sampler("time = '10h'\nthreads = 8");
        Site small = new Site(10, 240, 4, 2000);
        Resources fitted = Resources.of(task, NO_HEAP, 0, small);
        assertThat(fitted.minutes()).isEqualTo(240);
        assertThat(fitted.cpus()).isEqualTo(4);
        assertThat(fitted.megabytes()).isBetween(fitted.heapMegabytes() + 500, 2000L);
        assertThat(Resources.of(task, OptionalLong.of(16_000), 0, small).megabytes())
                .isGreaterThan(2000);
        assertThat(Resources.of(task, OptionalLong.of(16_000), 0, LARGE))
                .isEqualTo(new Resources(5760, 8, 16_000, 20_768));
    }

    @Test
    void aTaskThatReachedItsTimeLimitGetsTwiceAsLong() throws IOException {
        RunFolder run = new RunFolder(folder, "run");
        CellTask task = sampler("time = '1s'");
        Batch batch = Batch.of("mine", 30, List.of("other", task.key()));
        Json.write(batch.record(run), batch);
        Files.writeString(
                batch.log(run, "1"), "slurmstepd: error: *** JOB 7 ON n CANCELLED AT 12:00 DUE TO TIME LIMIT ***");
        Path squeue = Files.writeString(
                folder.resolve("squeue"),
                "#!/bin/sh\necho '7 0 RUNNING /a b/" + batch.name() + ".sh'; echo '7 1 COMPLETING /a b/" + batch.name()
                        + ".sh'; echo '8 1 PENDING /theirs.sh'");
        assertThat(squeue.toFile().setExecutable(true)).isTrue();
        JobQueue queue = new JobQueue(run, new Slurm(Map.of("PATH", folder.toString())));
        assertThat(queue.states()).isEqualTo(Map.of("other", Progress.State.RUNNING));
        assertThat(queue.losses(Set.of(task.key())))
                .singleElement()
                .asString()
                .startsWith("1 task reached the time limit");
        assertThat(Resources.of(task, NO_HEAP, queue.tooShort(task.key()), LARGE)
                        .minutes())
                .isEqualTo(60);
    }

    @Test
    void arraysHoldEveryCellOnceAndFollowThoseTheyNeed() {
        List<CellTask> tasks =
                new PendingCells(Plans.of("all", Scale.PAPER, folder), new RunFolder(folder, "run")).open();
        Set<String> before = new HashSet<>();
        for (JobArray array : JobArray.of(tasks, task -> Resources.of(task, NO_HEAP, 0, LARGE), 4)) {
            assertThat(array.tasks()).hasSizeBetween(1, 4).allMatch(task -> before.containsAll(task.needs()));
            assertThat(array.tasks())
                    .allMatch(task ->
                            task.allowedSeconds() < 60.0 * array.resources().minutes());
            array.tasks().forEach(task -> assertThat(before.add(task.key())).isTrue());
        }
        assertThat(before).hasSameSizeAs(tasks).hasSizeGreaterThan(100);
    }

    @Test
    void theSitesLimitsAreThoseOfTheChosenPartition() {
        String config = "MaxArraySize            = 1001\nSchedulerParameters     = bf_continue,max_array_tasks=500";
        assertThat(Site.parse(config, NODES, "")).isEqualTo(new Site(500, 240, 64, 128_000));
        assertThat(Site.parse("MaxArraySize = 9", NODES, "long")).isEqualTo(new Site(9, 7 * 24 * 60, 16, 0));
        assertThat(Site.parse(config, NODES, "quick").minutes()).isEqualTo(30);
        assertThat(Site.parse(config, NODES, "quick,any").minutes()).isEqualTo(Site.UNLIMITED);
        assertThatThrownBy(() -> Site.parse("MaxArraySize = 0", NODES, "")).hasMessageContaining("--shard");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-p long", "-plong", "--partition long", "-p short --comment='a b' --partition=long"})
    void anOptionIsFoundInEachSpelling(String text) {
        assertThat(new SbatchOptions(List.of(text)).value("--partition")).contains("long");
    }

    @Test
    void theUsersDependencyIsKeptBesideOurs() {
        assertThat(new SbatchOptions(List.of("--comment='a b'", "-d afterok:3")).after(List.of("7", "8")))
                .containsExactly("--comment=a b", "-d", "afterok:3", "--dependency=afterok:3,afterany:7:8");
    }
}
