package org.hopsbench.bench.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.algorithm.external.ProcessTree;
import org.hopsbench.bench.result.Json;
import org.hopsbench.bench.study.Rounds;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Status;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.io.TextLines;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** The parent's side of measuring cells: starts a JMH fork for each, watches it, and reads what it left. */
record Fork(Build build, JmhExtras extras, Job job, Optional<Rounds> rounds, Job.Mailbox mailbox) {
    private static final double NANOS_PER_MINUTE = 60e9;
    private static final String CLASS_PATH = "java.class.path";

    static {
        // JMH's lock is one per machine and would fail a second run. Runs are locked by their folders instead.
        System.setProperty("jmh.ignoreLock", "true");
    }

    /**
     * Bad input in the fork is thrown here.
     *
     * @param log gets the fork's log if the cell ends badly
     * @param kept with an ending added, gets JMH's files if they are asked for
     */
    Outcome run(Path log, Path kept, Consumer<String> notes) {
        Json.write(mailbox.job(), job);
        try (Watchdog watchdog = new Watchdog(mailbox.lease(), mailbox.heartbeat())) {
            Optional<RunResult> result = launch();
            if (Files.exists(mailbox.notes())) {
                TextLines.readAll(mailbox.notes()).lines().forEach(notes);
            }
            Outcome outcome = outcome(result, watchdog.hasKilled());
            SafeFiles.delete(log);
            if (outcome.status() != Status.OK) {
                keep(mailbox.log(), log);
            }
            if (extras.keep()) {
                keep(mailbox.log(), Path.of(kept + ".log"));
                keep(mailbox.json(), Path.of(kept + ".json"));
            }
            return outcome;
        } finally {
            if (job.algorithms().stream().anyMatch(provider -> provider.role().external())) {
                ProcessTree.end(mailbox.token());
            }
            SafeFiles.delete(mailbox.folder());
        }
    }

    private Outcome outcome(Optional<RunResult> result, boolean killed) {
        if (Files.exists(mailbox.inputError())) {
            String message = TextLines.readAll(mailbox.inputError()).strip();
            if (build.foreign()) {
                // Most likely a study, an algorithm or a generator that came later.
                return Outcome.without(
                        Status.NO_DATA, "that revision cannot run it: " + StringUtils.substringBefore(message, ";"));
            }
            throw new InputException(message);
        }
        if (Files.exists(mailbox.outcome())) {
            return Json.read(mailbox.outcome(), Outcome.class, Outcome.FORMAT);
        }
        if (killed) {
            return Outcome.without(Status.TIMEOUT, "the fork overran its budget and was stopped");
        }
        return result.map(this::throughput)
                .orElseGet(() -> Outcome.without(Status.FAILED, "the fork's JVM ended without a result"));
    }

    private Optional<RunResult> launch() {

        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(CellBenchmark.class.getSimpleName() + (rounds.isPresent() ? ".repeated$" : ".once$"))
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
                            .operationsPerInvocation(plan.batch())
                            .warmupIterations(plan.warmUps())
                            .warmupTime(length)
                            .measurementIterations(plan.measurements())
                            .measurementTime(length)
                            .addProfiler("gc");
                },
                () -> options.mode(Mode.SingleShotTime).warmupIterations(1).measurementIterations(1));
        extras.profilers().stream()
                .filter(profiler -> rounds.isEmpty() || !profiler.equals("gc"))
                .forEach(profiler -> options.addProfiler(
                        StringUtils.substringBefore(profiler, ":"), StringUtils.substringAfter(profiler, ":")));
        if (extras.keep()) {
            options.resultFormat(ResultFormatType.JSON).result(mailbox.json().toString());
        }
        // JMH takes a fork's class path from this property alone.
        String own = System.setProperty(CLASS_PATH, build.classPath());
        try {
            return build.runner(options.build()).run().stream().findFirst();
        } catch (RunnerException e) {
            // The fork has left its reason in the mailbox, or else in the log.
            return Optional.empty();
        } finally {
            System.setProperty(CLASS_PATH, own);
        }
    }

    /** The error is the half-width of JMH's 99.9% interval over the rounds. */
    private Outcome throughput(RunResult result) {
        Result<?> rate = result.getPrimaryResult();
        Result<?> allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
        Row row = Row.OK
                .with(Columns.ITERATIONS_PER_MINUTE, rate.getScore())
                .with(Rounds.ERROR, rate.getScoreError())
                .with(Columns.NS_PER_ITERATION, NANOS_PER_MINUTE / rate.getScore())
                .with(Columns.BYTES_PER_ITERATION, allocation == null ? Double.NaN : allocation.getScore());
        return new Outcome(Outcome.FORMAT, Status.OK, List.of(row), build.environment());
    }

    private static void keep(Path written, Path kept) {
        try {
            if (Files.exists(written)) {
                SafeFiles.write(kept, Files.readAllBytes(written));
            }
        } catch (IOException e) {
            throw SafeFiles.unwritable(kept, e);
        }
    }
}
