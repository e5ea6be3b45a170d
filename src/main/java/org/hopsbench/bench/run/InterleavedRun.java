package org.hopsbench.bench.run;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hopsbench.bench.data.DataFolder;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.table.Row;

/**
 * Runs the same experiments on two builds, fork by fork in turn, so that a drifting machine treats both alike. Cells that
 * leave a doubt then get further repetitions, so a noisy machine costs time rather than the verdict.
 */
public final class InterleavedRun {
    /** A cell gets at most this many times its repetitions. */
    public static final int BATCHES = 3;

    private InterleavedRun() {}

    /** One build's plans, which are the other's but for the build, and where its results go. */
    public record Side(List<Plan> plans, RunFolder run) {
        PendingCells pending() {
            return new PendingCells(plans, run);
        }
    }

    /**
     * Measures both sides.
     *
     * @param doubts asked when a batch has been written; tells by a cell's labels whether it needs another
     */
    public static void run(
            Side old,
            Side current,
            DataFolder data,
            Consumer<String> progress,
            Supplier<BiPredicate<Definition, Row>> doubts) {
        TimeLeft timeLeft = new TimeLeft(1);
        Function<Side, ExperimentRunner> runner = side -> new ExperimentRunner(
                side.pending(), new RunSetup(side.run(), data, JmhExtras.NONE, OptionalInt.of(1), progress), timeLeft);
        try (ExperimentRunner first = runner.apply(old);
                ExperimentRunner second = runner.apply(current)) {
            for (int batch = 1; ; batch++) {
                for (int i = 0; i < old.plans().size(); i++) {
                    List<CellTask> before = old.plans().get(i).tasks();
                    List<CellTask> after = current.plans().get(i).tasks();
                    for (int t = 0; t < after.size(); t++) {
                        // Who goes first changes with each repetition.
                        if (after.get(t).cell().repetition() % 2 == 0) {
                            second.cellRunner().obtain(after.get(t));
                        }
                        first.cellRunner().obtain(before.get(t));
                        second.cellRunner().obtain(after.get(t));
                    }
                    first.run(old.plans().get(i), current.run().name());
                    second.run(current.plans().get(i), old.run().name());
                }
                if (batch == BATCHES || !repeat(List.of(old, current), batch, doubts.get())) {
                    return;
                }
                first.cellRunner().expect(old.pending().open());
                second.cellRunner().expect(current.pending().open());
                progress.accept("repeating the cells that look slower but are too noisy for a verdict");
            }
        }
    }

    private static boolean repeat(List<Side> sides, int batch, BiPredicate<Definition, Row> doubted) {
        boolean any = false;
        for (Side side : sides) {
            for (Plan plan : side.plans()) {
                any |= plan.repeat(batch, labels -> doubted.test(plan.definition(), labels));
            }
        }
        return any;
    }
}
