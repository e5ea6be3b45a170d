package org.hopsbench.bench.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.hopsbench.bench.study.Work;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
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
    public void load() {
        side = new ForkSide(Path.of(mailbox));
        work = side.guarded(side::load);
        if (work instanceof Work.Known known) {
            side.deliver(List.of(known.row()));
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
        return work instanceof Work.Once once
                && fork.guarded(() -> {
                    if (warmingUp) {
                        once.warmUp();
                    } else {
                        fork.deliver(once.measure());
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
