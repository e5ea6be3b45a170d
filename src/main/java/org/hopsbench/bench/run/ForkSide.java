package org.hopsbench.bench.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.hopsbench.bench.algorithm.PluginFaults;
import org.hopsbench.bench.algorithm.external.ProcessTree;
import org.hopsbench.bench.result.Json;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Studies;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Status;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.runtime.Heap;
import org.hopsbench.internal.text.Durations;

/** The fork's side of measuring one cell: loads the data, renews the lease, and leaves the outcome in the mailbox. */
final class ForkSide {
    private static final Duration LONGEST_LOAD = Duration.ofHours(1);
    /** How far a step may overrun, besides taking twice as long. Large heaps may need more for their pauses. */
    private static final Duration GRACE = Durations.parse(System.getProperty("hops.grace", "60s"));

    private static final long PARENT_CHECK_MILLIS = 500;

    private static final int RESERVE_BYTES = 8 << 20;
    private static final byte[] NO_RESERVE = {};

    private final Job.Mailbox mailbox;
    private final Job job;
    private long serial;
    private List<Column<?>> declared = List.of();

    /** Given up to report a lack of memory, since a plug-in may hold on to all the rest. */
    @SuppressWarnings("unused")
    private byte[] reserve = new byte[RESERVE_BYTES];

    ForkSide(Path folder) {
        mailbox = new Job.Mailbox(folder);
        job = Json.read(mailbox.job(), Job.class, 0);
        Thread orphanCheck = new Thread(this::dieWithParent, "hops-orphan-check");
        orphanCheck.setDaemon(true);
        orphanCheck.start();
        Runtime.getRuntime()
                .addShutdownHook(PluginFaults.exitHook(
                        cause -> Json.write(mailbox.outcome(), Outcome.without(Status.FAILED, cause))));
    }

    Work load() {
        pulse(LONGEST_LOAD);
        if (!job.code().equals(CodeDigest.VALUE)) {
            throw new InputException("hops-bench was rebuilt during the run; start the run again");
        }
        List<String> notes = new ArrayList<>();
        Study study = Studies.named(job.cell().study(), job.studies());
        declared = study.spec().columns();
        CellData data = ForkData.load(job, study.spec().input(), mailbox, this::pulse, notes::add);
        if (!notes.isEmpty()) {
            SafeFiles.write(mailbox.notes(), String.join("\n", notes));
        }
        Work work = study.work(job.cell(), data);
        // Loading's garbage should not be collected on an algorithm's time.
        System.gc();
        return work;
    }

    void pulse(Duration step) {
        new Lease(
                        ProcessHandle.current().pid(),
                        serial++,
                        step.multipliedBy(2).plus(GRACE).toMillis())
                .write(mailbox.lease());
    }

    /** A cell that no clock affects has nothing to gain from it. */
    void warmUp(Work work) {
        if (job.cell().timed()) {
            pulse(job.cell().warmUpTime());
            work.warmUp();
            // What has survived so far would make every later pause longer.
            System.gc();
        }
    }

    void measure(Work work) {
        pulse(Durations.ofSeconds(job.allowedSeconds()));
        List<Row> rows = work.measure().stream().map(Row.OK::with).toList();
        // A built-in study may leave in its rows what it does not report.
        Optional<Column<?>> stray = rows.stream()
                .filter(row -> !job.studies().isEmpty())
                .flatMap(row -> row.columns().stream())
                .filter(column ->
                        !declared.contains(column) && !Row.OK.columns().contains(column))
                .findFirst();
        Json.write(
                mailbox.outcome(),
                stray.map(column -> Outcome.without(
                                Status.FAILED, "the study does not declare '" + column + "'; add it to withColumns"))
                        .orElse(
                                rows.isEmpty()
                                        ? Outcome.without(
                                                Status.FAILED, "the study gave no row; return one that says why")
                                        : Outcome.of(rows)));
    }

    /** Runs the action. If it fails, tells the parent why and lets JMH log the stack trace. */
    <T> T guarded(Supplier<T> action) {
        try {
            return action.get();
        } catch (RuntimeException | Error e) {
            report(e);
            throw e;
        }
    }

    void report(Throwable thrown) {
        reserve = NO_RESERVE;
        if (thrown instanceof InputException && !PluginFaults.onPlugin(thrown)) {
            SafeFiles.write(mailbox.inputError(), String.valueOf(thrown.getMessage()));
        } else if (thrown instanceof OutOfMemoryError) {
            Json.write(
                    mailbox.outcome(),
                    Outcome.without(
                            Status.OUT_OF_MEMORY,
                            "the heap ran out" + PluginFaults.place(thrown) + "; " + Heap.remedy()));
        } else {
            Json.write(mailbox.outcome(), Outcome.without(Status.FAILED, PluginFaults.describe(thrown)));
        }
    }

    /** A fork that outlived a killed run would disturb the measurements of the next. */
    private void dieWithParent() {
        while (ProcessHandle.current()
                .parent()
                .filter(parent -> parent.pid() == job.parent())
                .isPresent()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PARENT_CHECK_MILLIS));
        }
        ProcessTree.end(mailbox.token());
        Runtime.getRuntime().halt(1);
    }
}
