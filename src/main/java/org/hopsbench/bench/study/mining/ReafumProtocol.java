package org.hopsbench.bench.study.mining;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.UnsupportedGraphException;
import org.hopsbench.mine.reafum.Reafum;
import org.hopsbench.mine.reafum.ReafumResult;
import org.hopsbench.setting.Settings;

/** The settings that the studies of REAFUM share, and its runs under them. */
final class ReafumProtocol {
    static final String GREEDY = Reafum.NAME + "-greedy";
    private static final List<String> KEYS = List.of(
            "support",
            "edits",
            "representatives",
            "radius",
            "min-vertices",
            "max-vertices",
            "max-instances",
            "threads",
            "time");

    private static final int WARM_UP_GRAPHS = 40;
    private static final double GUESSED_SECONDS_PER_RUN = 8;

    private final Cell cell;
    private final MiningOptions options;
    private final Reafum reafum;

    ReafumProtocol(Cell cell) {
        this.cell = cell;
        Settings settings = cell.settings();
        options = options(settings.parsed("support", "10%", Support::parse)).withTime(time());
        Reafum own = Reafum.DEFAULT
                .withEdits((int) settings.whole("edits", Reafum.DEFAULT.edits(), 0, Reafum.MOST_EDITS))
                .withMinVertices((int) settings.whole("min-vertices", 1, 1, options.maxVertices()))
                .withMaxInstances(settings.whole("max-instances", Reafum.DEFAULT.maxInstances(), 1, Long.MAX_VALUE))
                .withGreedy(cell.algorithm().equals(GREEDY));
        own = own.withRadius((int) settings.whole("radius", own.radius(), 0, Integer.MAX_VALUE));
        reafum = settings.has("representatives") ? own.withRepresentatives(settings.count("representatives", 1)) : own;
    }

    static List<String> keysWith(String... more) {
        return Stream.concat(KEYS.stream(), Stream.of(more)).toList();
    }

    Reafum reafum() {
        return reafum;
    }

    MiningOptions options() {
        return options;
    }

    Duration time() {
        return cell.settings().duration("time", "10min");
    }

    double expectedSeconds() {
        return Durations.seconds(cell.warmUpTime()) + Math.min(GUESSED_SECONDS_PER_RUN, Durations.seconds(time()));
    }

    /** One timed run, whose result the study turns into rows. */
    Work work(CellData workload, Function<ReafumResult, List<Row>> rows) {
        return new Work() {
            @Override
            public void warmUp() {
                // On all graphs the time would be over before the selection is.
                ReafumProtocol.this.warmUp(workload, reafum.withRepresentatives(2)::mine);
            }

            @Override
            public List<Row> measure() {
                workload.pulse(time());
                System.gc();
                try {
                    return rows.apply(reafum.mine(workload.graphs(), options));
                } catch (UnsupportedGraphException e) {
                    return List.of(MiningProtocol.refusal(e));
                }
            }
        };
    }

    /** Mines the first few graphs again and again, at the same share of them. */
    void warmUp(CellData workload, BiConsumer<List<Graph>, MiningOptions> miner) {
        int all = workload.graphs().size();
        List<Graph> few = workload.graphs().subList(0, Math.min(all, WARM_UP_GRAPHS));
        MiningOptions small = options(Support.of((int)
                Math.max(1, Math.ceil((double) options.support().in(all) * few.size() / all))));
        workload.pulse(cell.warmUpTime());
        long end = System.nanoTime() + cell.warmUpTime().toNanos();
        try {
            for (long left = cell.warmUpTime().toNanos(); left > 0; left = end - System.nanoTime()) {
                miner.accept(few, small.withTime(Duration.ofNanos(left)));
            }
        } catch (UnsupportedGraphException e) {
            // The measured run says so.
        }
    }

    /** The status of a run, and how far it got. */
    static Row outcome(ReafumResult result) {
        boolean full = result.ending() == ReafumResult.Ending.INSTANCE_BOUND;
        return result.progress()
                .map(how -> Row.of(
                        full ? Status.OUT_OF_MEMORY : Status.TIMEOUT,
                        "cut short by " + (full ? "max-instances " : "its time budget ") + how))
                .orElse(Row.of(Status.OK, ""));
    }

    private MiningOptions options(Support support) {
        return MiningOptions.of(support)
                .withMaxVertices((int) cell.settings().whole("max-vertices", 10, 1, MiningOptions.MOST_VERTICES))
                .withThreads(cell.threads())
                .withSeed(cell.seed());
    }
}
