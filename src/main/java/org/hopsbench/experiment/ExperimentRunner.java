package org.hopsbench.experiment;

import java.util.Optional;
import org.hopsbench.result.Environment;
import org.hopsbench.result.RunLock;
import org.hopsbench.result.Table;
import org.hopsbench.support.SafeFiles;

/** A whole run in one process: measures the cells that are not finished, and writes the raw results. */
public final class ExperimentRunner implements AutoCloseable {
    private final RunSetup setup;
    private final Agenda agenda;
    private final RunLock lock;
    private final Measurer measurer;

    /** Locks the run's folder until it is closed. */
    public ExperimentRunner(Agenda agenda, RunSetup setup) {
        this(agenda, setup, new Countdown(setup.jobs()));
    }

    ExperimentRunner(Agenda agenda, RunSetup setup, Countdown countdown) {
        this.setup = setup;
        this.agenda = agenda;
        lock = RunLock.whole(setup.run());
        SafeFiles.delete(new CellStore(setup.run()).scratch());
        if (setup.extras().keep()) {
            agenda.plans()
                    .forEach(plan ->
                            SafeFiles.delete(setup.run().jmh(plan.definition().id())));
        }
        measurer = new Measurer(setup, countdown);
        measurer.accept(agenda);
    }

    /** Leaves the experiment's raw results in the run's folder, and returns the measurements. */
    public Table run(Plan plan) {
        if (setup.jobs() > 1) {
            // Otherwise the last cells of each experiment would leave cores idle.
            measurer.obtain(agenda.open());
        }
        return run(plan, "");
    }

    Table run(Plan plan, String interleavedWith) {
        String id = plan.definition().id();
        if (!setup.extras().keep()) {
            SafeFiles.delete(setup.run().jmh(id));
        }
        Assembly assembly = new Assembly(plan, task -> Optional.of(measurer.obtain(task)));
        if (!assembly.environments().stream().allMatch(Environment.current()::timesLike)) {
            setup.progress()
                    .accept(
                            "note: " + id
                                    + " reuses cells from another JVM, other JVM options or another CPU; to time them alike, use a new --name");
        }
        return assembly.write(setup.run(), interleavedWith);
    }

    Measurer measurer() {
        return measurer;
    }

    @Override
    public void close() {
        measurer.close();
        lock.close();
    }
}
