package org.hopsbench.cli;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.run.Progress;
import org.hopsbench.bench.run.slurm.JobQueue;
import org.hopsbench.bench.run.slurm.Slurm;
import org.hopsbench.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hops status}. */
@Command(name = "status", description = "Show how far a run has come, whether here, in shards or on Slurm.")
final class StatusCommand extends Subcommand implements Runnable {
    @Mixin
    private StoredRun stored = new StoredRun();

    @Override
    public void run() {
        RunFolder run = stored.folder();
        Optional<JobQueue> queue = queue(run);
        Progress progress = new Progress(run, queue.map(JobQueue::states).orElse(Map.of()));
        terminal().print(progress.table());
        terminal().say(progress.total());
        Set<String> missing = progress.keys(Progress.State.MISSING);
        queue.ifPresent(jobs -> jobs.losses(missing).forEach(terminal()::say));
        queue.filter(jobs -> !jobs.isEmpty())
                .ifPresent(jobs -> terminal().say("in the queue: " + String.join(" ", jobs.ids())));
        if (!missing.isEmpty() || !progress.keys(Progress.State.FAILED).isEmpty()) {
            terminal()
                    .say(
                            "once nothing is running, the command that started the run measures what is missing or failed");
        }
    }

    /** A run's folder may have been copied to a machine without Slurm. */
    private Optional<JobQueue> queue(RunFolder run) {
        try {
            return Optional.of(new JobQueue(run, new Slurm(terminal().environment())));
        } catch (InputException e) {
            terminal().note("cells in the queue count as missing: " + e.getMessage());
            return Optional.empty();
        }
    }
}
