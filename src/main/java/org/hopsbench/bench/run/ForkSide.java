package org.hopsbench.bench.run;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.hopsbench.bench.algorithm.PluginFaults;
import org.hopsbench.bench.algorithm.external.ProcessTree;
import org.hopsbench.bench.algorithm.external.Sandbox;
import org.hopsbench.bench.data.Catalogue;
import org.hopsbench.bench.data.Data;
import org.hopsbench.bench.data.DataFolder;
import org.hopsbench.bench.data.Source;
import org.hopsbench.bench.result.Json;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Status;
import org.hopsbench.count.statistics.Clause;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.runtime.Heap;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.internal.text.Numbers;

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
        Cell cell = job.cell();
        Data data = new Data(Catalogue.bundled(), new DataFolder(Path.of(job.dataFolder())));
        List<String> notes = new ArrayList<>();
        Study study = Study.named(cell.study());
        Source source = data.resolve(cell.graph(), Path.of(job.base()));
        List<Transaction> database = study.input() == Study.Input.DATABASE
                ? source.database(notes::add)
                : Transaction.numbered(
                        List.of(cell.directed() ? source.directedGraph(notes::add) : source.graph(notes::add)));
        List<Graph> graphs = database.stream().map(Transaction::graph).toList();
        List<Clause> clauses = study.input() == Study.Input.GRAPH_AND_CLAUSES
                ? data.resolve(cell.patterns(), Path.of(job.base())).clauses(graphs.get(0), notes::add)
                : List.of();
        List<Pattern> patterns = study.input() != Study.Input.GRAPH_AND_PATTERNS
                ? List.of()
                : data.resolve(cell.patterns(), Path.of(job.base())).patterns(graphs.get(0), notes::add);
        for (String name : cell.data()) {
            if (!data.resolve(name, Path.of(job.base()))
                    .digest()
                    .equals(job.digests().get(name))) {
                throw new InputException(name + ": changed during the run; start the run again");
            }
        }
        Map<String, BigInteger> counts = cell.counts().isEmpty()
                ? Map.of()
                : data.resolve(cell.counts(), Path.of(job.base())).counts(notes::add);
        Sandbox sandbox = new Sandbox(mailbox.work(), Runtime.getRuntime().maxMemory(), mailbox.token(), this::pulse);
        CellData workload = new CellData(
                graphs,
                database.stream().map(Transaction::category).toList(),
                patterns,
                clauses,
                counts,
                job.providers().stream().findFirst(),
                mailbox.work(),
                this::pulse,
                sandbox);
        int strays = counts.size() - workload.counted().size();
        if (strays > 0) {
            notes.add(cell.counts() + ": skipped " + Numbers.counted(strays, "count")
                    + " without a pattern of that name in " + cell.patterns());
        }
        if (!notes.isEmpty()) {
            SafeFiles.write(mailbox.notes(), String.join("\n", notes));
        }
        Work work = study.work(cell, workload);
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

    void deliver(List<Row> rows) {
        Json.write(mailbox.outcome(), Outcome.of(rows));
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
