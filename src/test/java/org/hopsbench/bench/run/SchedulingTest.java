package org.hopsbench.bench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.hopsbench.bench.data.DataFolder;
import org.hopsbench.bench.definition.Scale;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchedulingTest {
    private static final String PACED =
            "study = 'accuracy'\nalgorithms = ['hops', 'ad']\ntime-of = 'ad'\nrepetitions = 5\nsweep = { threads = [1, 2, 9] }";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(ints = {2, 7})
    void shardsPartitionTheCellsAndKeepEachWithItsPacer(int count) {
        List<Plan> plans = new ArrayList<>(Plans.of("hops", Scale.PAPER, folder));
        plans.add(Plans.tasks(folder, PACED).get(0).plan());
        RunFolder run = new RunFolder(folder, "run");
        List<String> dealt = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            List<CellTask> own = new PendingCells(plans, run, new Shard(number, count), false).open();
            List<String> keys = own.stream().map(CellTask::key).toList();
            assertThat(keys)
                    .isNotEmpty()
                    .containsAll(own.stream()
                            .flatMap(task -> task.inputs().stream())
                            .map(CellTask::key)
                            .toList());
            dealt.addAll(keys);
        }
        List<CellTask> all = new PendingCells(plans, run).open();
        assertThat(all).anyMatch(task -> !task.inputs().isEmpty());
        assertThat(dealt)
                .containsExactlyInAnyOrderElementsOf(
                        all.stream().map(CellTask::key).toList());
    }

    @Test
    void aTaskStartsAfterItsNeedsAndWithinTheSlots() {
        List<CellTask> tasks = Plans.tasks(folder, PACED);
        Set<String> done = ConcurrentHashMap.newKeySet();
        AtomicInteger taken = new AtomicInteger();
        Scheduler.run(tasks, 3, CellTask::threads, task -> {
            int width = Math.min(3, task.threads());
            assertThat(taken.addAndGet(width)).isLessThanOrEqualTo(3);
            assertThat(done.containsAll(task.needs())).isTrue();
            LockSupport.parkNanos(5_000_000);
            assertThat(done.add(task.key())).isTrue();
            taken.addAndGet(-width);
        });
        assertThat(done).hasSize(31);
        assertThat(tasks).filteredOn(task -> task.needs().size() == 2).hasSize(15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iterations = 10                                                      | false
            time = "1ms"                                                         | true
            iterations = 10;timed = true                                         | true
            iterations = 10;[[quantity]];column = "relative_error"               | false
            iterations = 10;[[quantity]];column = "ns_per_iteration"             | true
            iterations = 10;[[quantity]];column = "successes";per = "seconds"    | true
            iterations = 10;[[quantity]];column = "zero";[[chart]];name = "c";quantity = "zero";kind = "lines";x = "seconds" | true
            """)
    void onlyACellWhoseClockMattersIsWarmedUpAndAlone(String lines, boolean timed) {
        List<CellTask> tasks =
                Plans.tasks(folder, "study = 'accuracy'\nalgorithms = 'hops'\n" + lines.replace(';', '\n'));
        assertThat(tasks).extracting(task -> task.cell().timed()).containsExactly(false, timed);
        CellTask estimator = tasks.get(1);
        RunSetup setup = new RunSetup(
                new RunFolder(folder, "run"), new DataFolder(folder), JmhExtras.NONE, OptionalInt.empty(), line -> {});
        assertThat(estimator.cell().warmUpTime().isZero()).isEqualTo(!timed);
        assertThat(setup.slots()).isEqualTo(Runtime.getRuntime().availableProcessors());
        // A quarter of the memory is the most that a fork's default heap can take.
        assertThat(setup.width(estimator))
                .isBetween(timed ? setup.slots() : 1, timed ? setup.slots() : (setup.slots() + 2) / 3);
    }

    @Test
    void independentTasksOverlap() {
        CountDownLatch all = new CountDownLatch(3);
        Scheduler.run(
                Plans.tasks(folder, "study = 'exact-count'\nalgorithms = 'exact'\nrepetitions = 3"),
                3,
                CellTask::threads,
                task -> {
                    all.countDown();
                    assertThatCode(() ->
                                    assertThat(all.await(60, TimeUnit.SECONDS)).isTrue())
                            .doesNotThrowAnyException();
                });
    }

    @Test
    void aFailureStopsTheTasksThatWait() {
        List<CellTask> tasks = Plans.tasks(folder, "study = 'accuracy'\nalgorithms = ['hops', 'ad']");
        AtomicInteger started = new AtomicInteger();
        assertThatThrownBy(() -> Scheduler.run(tasks, 3, CellTask::threads, task -> {
                    started.incrementAndGet();
                    throw new InputException("bad file");
                }))
                .hasMessage("bad file");
        assertThat(started).hasValue(1);
    }
}
