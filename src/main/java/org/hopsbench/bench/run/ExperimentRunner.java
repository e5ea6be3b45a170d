package org.hopsbench.bench.run;

import java.util.Optional;
import org.hopsbench.bench.result.Environment;
import org.hopsbench.bench.result.RunLock;
import org.hopsbench.bench.table.Table;
import org.hopsbench.internal.io.SafeFiles;

/** A whole run in one process: measures the cells that are not finished, and writes the raw results. */
public final class ExperimentRunner implements AutoCloseable {
    private final RunSetup setup;
    private final PendingCells pending;
    private final RunLock lock;
    private final CellRunner cellRunner;

    /** Locks the run's folder until it is closed. */
    public ExperimentRunner(PendingCells pending, RunSetup setup) {
        this(pending, setup, new TimeLeft(setup.timedJobs()));
    }

    ExperimentRunner(PendingCells pending, RunSetup setup, TimeLeft timeLeft) {
        this.setup = setup;
        this.pending = pending;
        lock = RunLock.whole(setup.run());
        SafeFiles.delete(new CellStore(setup.run()).scratch());
        if (setup.extras().keep()) {
            pending.plans()
                    .forEach(plan ->
                            SafeFiles.delete(setup.run().jmh(plan.definition().id())));
        }
        cellRunner = new CellRunner(setup, timeLeft);
        cellRunner.accept(pending);
    }

    /** Leaves the experiment's raw results in the run's folder, and returns the measurements. */
    public Table run(Plan plan) {
        // With several jobs, the last cells of each experiment would leave cores idle.
        cellRunner.obtain(setup.timedJobs() > 1 ? pending.open() : plan.tasks());
        return run(plan, "");
    }

    Table run(Plan plan, String interleavedWith) {
        String id = plan.definition().id();
        if (!setup.extras().keep()) {
            SafeFiles.delete(setup.run().jmh(id));
        }
        ResultAssembly assembly = new ResultAssembly(plan, task -> Optional.of(cellRunner.obtain(task)));
        if (!assembly.environments().stream().allMatch(Environment.current()::timesLike)) {
            setup.progress()
                    .accept(
                            "note: " + id
                                    + " reuses cells from another JVM, other JVM options or another CPU; to time them alike, use a new --name");
        }
        return assembly.write(setup.run(), interleavedWith);
    }

    CellRunner cellRunner() {
        return cellRunner;
    }

    @Override
    public void close() {
        cellRunner.close();
        lock.close();
    }
}
