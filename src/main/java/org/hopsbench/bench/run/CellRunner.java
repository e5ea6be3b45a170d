package org.hopsbench.bench.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.Dependency;
import org.hopsbench.core.Status;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.internal.text.Numbers;

/** Measures each cell in a fork unless that is done, and stores how it ended. Threads may ask for different cells at once. */
final class CellRunner implements AutoCloseable {
    private final RunSetup setup;
    private final TimeLeft timeLeft;
    private final CellStore store;
    private final Path scratch;
    /** Also those that ended badly, so that a shared cell is tried once in a run. */
    private final Map<String, StoredCell> storedCells = new ConcurrentHashMap<>();

    private final Set<String> notesSaid = ConcurrentHashMap.newKeySet();
    private final Thread farewell = new Thread(this::stop);
    private volatile boolean stopped;

    CellRunner(RunSetup setup, TimeLeft timeLeft) {
        this.setup = setup;
        this.timeLeft = timeLeft;
        store = new CellStore(setup.run());
        scratch = store.scratch().resolve(UUID.randomUUID().toString());
        Runtime.getRuntime().addShutdownHook(farewell);
    }

    /** Takes on the pending's cells, without measuring any yet. */
    void accept(PendingCells pending) {
        if (pending.finished() > 0) {
            setup.progress().accept("reusing " + Numbers.counted(pending.finished(), "cell"));
        }
        pending.announce();
        expect(pending.open());
    }

    void expect(List<CellTask> tasks) {
        List<CellTask> untried = tasks.stream()
                .filter(task -> !storedCells.containsKey(task.key()))
                .toList();
        untried.forEach(task -> store.reopen(task.key()));
        timeLeft.add(untried);
    }

    /** Takes another process's ending of the cell as it is, good or bad. Returns whether there is one. */
    boolean adopt(CellTask task) {
        store.find(task.key()).ifPresent(stored -> storedCells.put(task.key(), stored));
        return storedCells.containsKey(task.key());
    }

    List<StoredCell> obtain(List<CellTask> tasks) {
        // Those that may share the machine come first, or each timed cell among them would leave cores idle.
        List<CellTask> ordered = tasks.stream()
                .sorted(Comparator.comparing(task -> task.cell().timed()))
                .toList();
        Scheduler.run(ordered, setup.slots(), setup::width, this::obtain);
        return tasks.stream().map(this::obtain).toList();
    }

    StoredCell obtain(CellTask task) {
        StoredCell stored = storedCells.get(task.key());
        if (stored == null) {
            stored = store.finished(task.key())
                    .filter(finished -> !setup.extras().keep())
                    .orElseGet(() -> measure(task));
            storedCells.put(task.key(), stored);
        }
        return stored;
    }

    @Override
    public void close() {
        if (!stopped) {
            Runtime.getRuntime().removeShutdownHook(farewell);
        }
        SafeFiles.delete(scratch);
    }

    /** A signal reaches the fork too, whose death is then no fault of its cell. */
    private void stop() {
        stopped = true;
        SafeFiles.delete(scratch);
    }

    private StoredCell measure(CellTask task) {
        List<StoredCell> inputs = task.inputs().stream().map(this::obtain).toList();
        Dependency.Results results = new Dependency.Results(task.inputs().stream()
                .map(input -> new Dependency.Result(
                        input.cell(), obtain(input).outcome().rows()))
                .toList());
        setup.progress()
                .accept(timeLeft.start() + " " + task.experiment() + ": " + task
                        + (task.plan().build().foreign() ? ", old build" : ""));
        long start = System.nanoTime();
        Outcome outcome = fork(task, results);
        double seconds = Durations.secondsSince(start);
        StoredCell stored = new StoredCell(
                StoredCell.FORMAT,
                outcome,
                seconds,
                setup.timedJobs(),
                outcome.status() == Status.OK && inputs.stream().allMatch(StoredCell::finished));
        // A profiler slows the cell, whose time must not serve a later run.
        if (setup.extras().profilers().isEmpty() && (stored.finished() || !stopped)) {
            store.save(task.key(), stored);
        }
        timeLeft.finish(task, seconds);
        if (outcome.status() != Status.OK && outcome.status() != Status.NO_DATA) {
            setup.progress().accept(outcome.status() + ": " + outcome.note() + "; the log is " + store.log(task.key()));
        }
        return stored;
    }

    private Outcome fork(CellTask task, Dependency.Results results) {
        Plan plan = task.plan();
        Cell cell = task.cell();
        boolean first = plan.build().origin() == Build.Origin.FIRST_RELEASE;
        Job job = new Job(
                first ? FirstRelease.translate(cell, plan.study(cell), results) : cell,
                plan.provider(cell).filter(algorithm -> !first || FirstRelease.knows(algorithm)).stream()
                        .toList(),
                plan.studyPlugin(cell).stream().toList(),
                results,
                task.allowedSeconds(),
                plan.definition().base().toString(),
                setup.data().root().toString(),
                plan.build().code(),
                plan.digests(),
                ProcessHandle.current().pid());
        Path kept = setup.run().jmh(task.experiment()).resolve(fileName(task));
        Job.Mailbox mailbox = new Job.Mailbox(scratch.resolve(task.key()).toAbsolutePath());
        return new Fork(
                        plan.build(),
                        setup.extras(),
                        job,
                        plan.study(cell).spec().rounds(cell),
                        mailbox)
                .run(store.log(task.key()), kept, note -> {
                    if (notesSaid.add(note)) {
                        setup.progress().accept("note: " + note);
                    }
                });
    }

    private static String fileName(CellTask task) {
        Cell cell = task.cell();
        String data = StringUtils.left(cell.graph().replaceAll("[^A-Za-z0-9]+", "-"), 60);
        return cell.study() + "_" + cell.algorithm() + "_" + data + "_" + cell.repetition() + "_"
                + task.key().substring(0, 6);
    }
}
