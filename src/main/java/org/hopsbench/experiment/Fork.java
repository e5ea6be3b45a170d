package org.hopsbench.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Status;
import org.hopsbench.result.Json;
import org.hopsbench.result.Row;
import org.hopsbench.study.Cell;
import org.hopsbench.study.Study;
import org.hopsbench.study.Work;
import org.hopsbench.support.SafeFiles;
import org.hopsbench.support.TextLines;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** The parent's side of measuring one cell: starts a JMH fork, watches it, and reads what it left. */
final class Fork {
    private static final double NANOS_PER_MINUTE = 60e9;

    static {
        // JMH's lock is one per machine and would fail a second run. Runs are locked by their folders instead.
        System.setProperty("jmh.ignoreLock", "true");
    }

    private Fork() {}

    /** The fork's log is kept only if the cell ends badly. Bad input in the fork is thrown here. */
    static Outcome run(Job job, Path scratch, Path log, Consumer<String> notes) {
        Job.Mailbox mailbox = new Job.Mailbox(scratch.toAbsolutePath());
        Json.write(mailbox.job(), job);
        try (Watchdog watchdog = new Watchdog(mailbox.lease())) {
            Optional<RunResult> result = launch(job.cell(), mailbox);
            if (Files.exists(mailbox.notes())) {
                TextLines.readAll(mailbox.notes()).lines().forEach(notes);
            }
            if (Files.exists(mailbox.inputError())) {
                throw new InputException(TextLines.readAll(mailbox.inputError()).strip());
            }
            Outcome outcome;
            if (Files.exists(mailbox.outcome())) {
                outcome = Json.read(mailbox.outcome(), Outcome.class, Outcome.FORMAT);
            } else if (watchdog.hasKilled()) {
                outcome = Outcome.without(Status.TIMEOUT, "the fork overran its budget and was stopped");
            } else {
                outcome = result.map(Fork::throughput)
                        .orElseGet(() -> Outcome.without(Status.FAILED, "the fork ended without a result"));
            }
            keepLog(mailbox.log(), log, outcome);
            return outcome;
        } finally {
            SafeFiles.delete(scratch);
        }
    }

    private static Optional<RunResult> launch(Cell cell, Job.Mailbox mailbox) {
        Optional<Work.Rounds> rounds = Study.named(cell.study()).rounds(cell);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(CellBenchmark.class.getName() + (rounds.isPresent() ? ".repeated$" : ".once$"))
                .param("mailbox", mailbox.folder().toString())
                .forks(1)
                .threads(1)
                .shouldFailOnError(true)
                .timeout(TimeValue.days(1000))
                .output(mailbox.log().toString());
        rounds.ifPresentOrElse(
                plan -> {
                    TimeValue length = TimeValue.nanoseconds(plan.length().toNanos());
                    options.mode(Mode.Throughput)
                            .timeUnit(TimeUnit.MINUTES)
                            .warmupIterations(plan.warmUps())
                            .warmupTime(length)
                            .measurementIterations(plan.measurements())
                            .measurementTime(length)
                            .addProfiler(GCProfiler.class);
                },
                () -> options.mode(Mode.SingleShotTime).warmupIterations(1).measurementIterations(1));
        try {
            return new Runner(options.build()).run().stream().findFirst();
        } catch (RunnerException e) {
            // The fork has left its reason in the mailbox, or else in the log.
            return Optional.empty();
        }
    }

    /** The error is the half-width of JMH's 99.9% interval over the rounds. */
    private static Outcome throughput(RunResult result) {
        Result<?> rate = result.getPrimaryResult();
        Result<?> allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
        return Outcome.of(List.of(Row.of(Status.OK, "")
                .with("iterations_per_minute", rate.getScore())
                .with("iterations_per_minute_error", rate.getScoreError())
                .with("ns_per_iteration", NANOS_PER_MINUTE / rate.getScore())
                .with("bytes_per_iteration", allocation == null ? Double.NaN : allocation.getScore())));
    }

    private static void keepLog(Path written, Path kept, Outcome outcome) {
        SafeFiles.delete(kept);
        try {
            if (outcome.status() != Status.OK) {
                Files.move(written, kept);
            }
        } catch (IOException e) {
            throw SafeFiles.unwritable(kept, e);
        }
    }
}
