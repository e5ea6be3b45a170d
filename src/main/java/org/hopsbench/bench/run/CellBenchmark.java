package org.hopsbench.bench.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.hopsbench.bench.study.Work;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/** The one JMH benchmark, which runs any cell. {@link Fork} chooses the method and the mode. */
@State(Scope.Thread)
public class CellBenchmark {
    /** The folder that holds the job. */
    @Param("")
    public String mailbox = "";

    private @Nullable ForkSide side;
    private @Nullable Work work;
    private boolean warmingUp;

    @Setup(Level.Trial)
    public void load(BenchmarkParams benchmark) {
        ForkSide fork = new ForkSide(Path.of(mailbox));
        Work loaded = fork.guarded(fork::load);
        side = fork;
        work = loaded;
        if (benchmark.getMode() == Mode.Throughput && !(loaded instanceof Work.Repeated)) {
            // Its row says why there is nothing to repeat.
            fork.measure(loaded);
        }
    }

    @Setup(Level.Iteration)
    public void startRound(IterationParams round) {
        warmingUp = round.getType() == IterationType.WARMUP;
        Objects.requireNonNull(side).pulse(Duration.ofMillis(round.getTime().convertTo(TimeUnit.MILLISECONDS)));
    }

    @Benchmark
    public boolean once() {
        ForkSide fork = Objects.requireNonNull(side);
        Work own = Objects.requireNonNull(work);
        return fork.guarded(() -> {
            if (warmingUp) {
                fork.warmUp(own);
            } else {
                fork.measure(own);
            }
            return true;
        });
    }

    @Benchmark
    public long repeated() {
        try {
            return work instanceof Work.Repeated repeated ? repeated.batch() : 0;
        } catch (RuntimeException | Error e) {
            Objects.requireNonNull(side).report(e);
            throw e;
        }
    }
}
