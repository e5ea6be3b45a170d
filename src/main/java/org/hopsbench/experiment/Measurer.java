package org.hopsbench.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.core.Status;
import org.hopsbench.study.Cell;
import org.hopsbench.study.Study;
import org.hopsbench.support.Durations;
import org.hopsbench.support.Numbers;
import org.hopsbench.support.SafeFiles;

/** Measures each cell in a fork unless that is done, and stores how it ended. Threads may ask for different cells at once. */
final class Measurer implements AutoCloseable {
    private final RunSetup setup;
    private final Countdown countdown;
    private final CellStore store;
    private final Path scratch;
    /** Also those that ended badly, so that a shared cell is tried once in a run. */
    private final Map<String, Receipt> receipts = new ConcurrentHashMap<>();

    private final Set<String> notesSaid = ConcurrentHashMap.newKeySet();
    private final Thread farewell = new Thread(this::stop);
    private volatile boolean stopped;

    Measurer(RunSetup setup, Countdown countdown) {
        this.setup = setup;
        this.countdown = countdown;
        store = new CellStore(setup.run());
        scratch = store.scratch().resolve(UUID.randomUUID().toString());
        Runtime.getRuntime().addShutdownHook(farewell);
    }

    /** Takes on the agenda's cells, without measuring any yet. */
    void accept(Agenda agenda) {
        if (agenda.finished() > 0) {
            setup.progress().accept("reusing " + Numbers.counted(agenda.finished(), "cell"));
        }
        agenda.announce();
        expect(agenda.open());
    }

    void expect(List<CellTask> tasks) {
        List<CellTask> untried =
                tasks.stream().filter(task -> !receipts.containsKey(task.key())).toList();
        untried.forEach(task -> store.reopen(task.key()));
        countdown.add(untried);
    }

    /** Takes another process's ending of the cell as it is, good or bad. Returns whether there is one. */
    boolean adopt(CellTask task) {
        store.find(task.key()).ifPresent(receipt -> receipts.put(task.key(), receipt));
        return receipts.containsKey(task.key());
    }

    List<Receipt> obtain(List<CellTask> tasks) {
        Scheduler.run(tasks, setup.jobs(), this::obtain);
        return tasks.stream().map(this::obtain).toList();
    }

    Receipt obtain(CellTask task) {
        Receipt receipt = receipts.get(task.key());
        if (receipt == null) {
            receipt = store.finished(task.key())
                    .filter(finished -> !setup.extras().keep())
                    .orElseGet(() -> measure(task));
            receipts.put(task.key(), receipt);
        }
        return receipt;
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

    private Receipt measure(CellTask task) {
        Optional<Receipt> pacer = task.pacer().map(this::obtain);
        Cell cell = pacer.map(receipt -> Study.named(task.cell().study())
                        .paced(task.cell(), receipt.outcome().rows()))
                .orElse(task.cell());
        setup.progress()
                .accept(countdown.start() + " " + task.experiment() + ": " + task
                        + (task.plan().build().foreign() ? ", old build" : ""));
        long start = System.nanoTime();
        Outcome outcome = fork(task, cell);
        double seconds = Durations.secondsSince(start);
        Receipt receipt = new Receipt(
                Receipt.FORMAT,
                outcome,
                seconds,
                setup.jobs(),
                outcome.status() == Status.OK && pacer.map(Receipt::finished).orElse(true));
        // A profiler slows the cell, whose time must not serve a later run.
        if (setup.extras().profilers().isEmpty() && (receipt.finished() || !stopped)) {
            store.save(task.key(), receipt);
        }
        countdown.finish(task, seconds);
        if (outcome.status() != Status.OK && outcome.status() != Status.NO_DATA) {
            setup.progress().accept(outcome.status() + ": " + outcome.note() + "; the log is " + store.log(task.key()));
        }
        return receipt;
    }

    private Outcome fork(CellTask task, Cell paced) {
        Plan plan = task.plan();
        Job job = new Job(
                paced,
                plan.entrant(paced).stream().toList(),
                plan.definition().base().toString(),
                setup.data().root().toString(),
                plan.build().code(),
                plan.digests(),
                ProcessHandle.current().pid());
        Path kept = setup.run().jmh(task.experiment()).resolve(fileName(task));
        return new Fork(plan.build(), setup.extras(), job, scratch.resolve(task.key()))
                .run(store.log(task.key()), kept, note -> {
                    if (notesSaid.add(note)) {
                        setup.progress().accept("note: " + note);
                    }
                });
    }

    private static String fileName(CellTask task) {
        Cell cell = task.cell();
        String data = StringUtils.left(cell.graph().replaceAll("[^A-Za-z0-9]+", "-"), 60);
        return String.join(
                "_",
                cell.study(),
                cell.algorithm(),
                data,
                Integer.toString(cell.repetition()),
                task.key().substring(0, 6));
    }
}
