package org.hopsbench.bench.study.mining;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Cost;
import org.hopsbench.bench.study.StudyKeys;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningRequest;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.UnsupportedGraphException;
import org.hopsbench.mine.reafum.Reafum;
import org.hopsbench.mine.reafum.ReafumMiner;
import org.hopsbench.mine.reafum.ReafumResult;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/** The settings that the studies of REAFUM share, and its runs under them. */
record ReafumProtocol(Cell cell, Reafum reafum, MiningOptions options) {
    static final Key<Duration> TIME =
            MiningRequest.TIME.withHelp("The budget of the run.").withDefault(Duration.ofMinutes(10));

    private static final int WARM_UP_GRAPHS = 40;
    private static final double GUESSED_SECONDS_PER_RUN = 8;

    /** If the cell's miner is a rival, the plain variant only holds the settings. */
    static ReafumProtocol of(Cell cell) {
        ReafumMiner miner = variant(cell).orElseGet(ReafumMiner::new);
        return new ReafumProtocol(
                cell,
                miner.configured(cell.settings()).reafum(),
                MiningRequest.options(cell.settings(), cell.seed(), cell.threads())
                        .withTime(cell.get(TIME)));
    }

    static StudySpec spec(String name) {
        return new StudySpec(name, StudySpec.Input.DATABASE)
                .measuring(provider -> provider.isBuiltInMiner(ReafumMiner.class))
                .withKeys(MiningRequest.SUPPORT, MiningRequest.MAX_VERTICES, TIME, StudyKeys.THREADS)
                .withKeys(ReafumMiner.KEYS);
    }

    /** The status of a run, and how far it got. */
    static Row outcome(ReafumResult result) {
        boolean full = result.ending() == ReafumResult.Ending.INSTANCE_BOUND;
        return result.progress()
                .map(how -> Row.of(
                        full ? Status.OUT_OF_MEMORY : Status.TIMEOUT,
                        "cut short by " + (full ? "max-instances " : "its time budget ") + how))
                .orElse(Row.OK);
    }

    boolean measuresRival() {
        return variant(cell).isEmpty();
    }

    /** One run, and as long again for the exact mining or the scoring after it. */
    Cost cost() {
        double budget = Durations.seconds(cell.get(TIME));
        double guess = Math.min(measuresRival() ? 1 : GUESSED_SECONDS_PER_RUN, budget);
        return new Cost(guess, guess + 2 * budget);
    }

    /** One run, whose result the study turns into rows. */
    Work work(CellData data, Function<ReafumResult, List<Row>> rows) {
        // On all representatives the warm-up would be over before the selection is.
        return Work.of(
                () -> warmUp(data, new MeasuredMiner.Own(new ReafumMiner(reafum.withRepresentatives(2)))), () -> {
                    data.pulse(cell.get(TIME));
                    try {
                        return rows.apply(reafum.mine(data.graphs(), options));
                    } catch (UnsupportedGraphException e) {
                        return List.of(MiningProtocol.refusal(e));
                    }
                });
    }

    /** Mines the first few graphs again and again, at the same share of them. */
    void warmUp(CellData data, MeasuredMiner miner) {
        int all = data.graphs().size();
        List<Graph> few = data.graphs().subList(0, Math.min(all, WARM_UP_GRAPHS));
        int support = (int) Math.max(1, Math.ceil((double) options.support().in(all) * few.size() / all));
        Settings settings = cell.settings().with(MiningRequest.SUPPORT, Support.of(support));
        miner.warmUp(cell, few, turn -> MiningRequest.options(settings, cell.seed(), cell.threads()));
    }

    private static Optional<ReafumMiner> variant(Cell cell) {
        return Registry.builtInMiner(cell.algorithm())
                .filter(ReafumMiner.class::isInstance)
                .map(ReafumMiner.class::cast);
    }
}
