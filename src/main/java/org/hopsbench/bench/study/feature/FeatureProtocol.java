package org.hopsbench.bench.study.feature;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Cost;
import org.hopsbench.bench.study.StudyKeys;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.bench.study.mining.MiningProtocol;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.core.Rng;
import org.hopsbench.core.Status;
import org.hopsbench.feature.FeatureSet;
import org.hopsbench.feature.Operator;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningRequest;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.UnsupportedGraphException;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/**
 * The settings that the studies of feature spaces share: which graphs, and which patterns from which of them.
 *
 * @param miner empty for a baseline
 */
record FeatureProtocol(Cell cell, CellData data, Optional<Miner> miner) {
    private static final Key<List<Integer>> EDGE_LIMITS = MiningRequest.MAX_EDGES.list();
    private static final Key<Support> MINE_ON = Key.of(
                    "mine-on",
                    "10%|19",
                    Support::parse,
                    "The share or number of graphs that the patterns are mined from.")
            .withDefault(Support.parse("100%"));
    private static final Key<Duration> DEADLINE = Key.duration(
                    "deadline", "The longest time for mining one set of patterns and all work on it.")
            .withDefault(Duration.ofMinutes(30));

    private static final Column<Long> MAX_EDGES = Column.count("max_edges");

    /** One pattern set's settings, and the columns that name them. */
    record Variant(MiningOptions options, Row labels) {}

    /** The work on one variant. */
    interface Step {
        List<Row> rows(Variant variant, Deadline deadline);
    }

    static FeatureProtocol of(Cell cell, CellData data) {
        return new FeatureProtocol(
                cell,
                data,
                data.provider().map(any -> data.algorithm(Miner.class).configured(cell.settings())));
    }

    static StudySpec spec(String name) {
        return MiningProtocol.spec(name)
                .withKeys(EDGE_LIMITS, MINE_ON, DEADLINE)
                .clockFree()
                .withColumns(
                        Columns.SUPPORT, Columns.SAMPLES, MAX_EDGES, Columns.RUN, Columns.GRAPHS, Columns.PATTERNS);
    }

    /** What is no registered miner may be a plug-in that samples, so it is given the time to. */
    static Cost cost(Cell cell, double secondsPerVariant) {
        Optional<Boolean> sampling = Registry.builtInMiner(cell.algorithm()).map(Miner::probabilistic);
        double runs = cell.get(StudyKeys.RUNS);
        return new Cost(
                runs * sampling.map(own -> variants(cell, 1, own).size()).orElse(1) * secondsPerVariant,
                runs * variants(cell, 1, sampling.orElse(true)).size() * Durations.seconds(cell.get(DEADLINE)));
    }

    /** Whether graphs get their vectors from the exact test, although the miner used another. */
    boolean replacesTest() {
        return miner.filter(Operator::replacesTestOf).isPresent();
    }

    /** The positions of the graphs that take part, in an order that is random but the same for all algorithms. */
    List<Integer> population(int run) {
        List<Integer> graphs = new MiningProtocol(cell).eligible(data);
        new Rng(Rng.derive(cell.seed(), "graphs\n" + run)).shuffle(graphs);
        return graphs;
    }

    /** Those of the population that get vectors. The patterns are mined before this choice. */
    List<Integer> limited(List<Integer> graphs) {
        return new MiningProtocol(cell).limited(graphs);
    }

    List<Graph> miningSample(List<Integer> population) {
        int size = population.size();
        return data.graphsAt(
                population.subList(0, Math.min(size, cell.get(MINE_ON).in(size))));
    }

    /** A part of the patterns is of no use, so this throws if the miner ends early. */
    MiningResult mine(List<Graph> graphs, Variant variant, Deadline deadline) {
        MiningResult result = miner.orElseThrow().mine(graphs, variant.options.withTime(cell.get(DEADLINE)));
        deadline.check();
        if (result.ending() != MiningResult.Ending.FINISHED) {
            throw new DeadlineException();
        }
        return result;
    }

    FeatureSet features(MiningResult result, Variant variant) {
        return FeatureSet.of(result, miner.orElseThrow(), variant.options);
    }

    /** Goes through all runs and variants, each under the deadline. */
    List<Row> measure(IntFunction<Step> runs) {
        Row ok = Row.of(Status.OK, replacesTest() ? "embedded with the exact test" : "");
        List<Row> rows = new ArrayList<>();
        for (int run = 1; run <= cell.get(StudyKeys.RUNS); run++) {
            Step step = runs.apply(run);
            for (Variant variant :
                    miner.isPresent() ? variants(cell, run, miner.get().probabilistic()) : List.of(baseline(run))) {
                data.pulse(cell.get(DEADLINE));
                try {
                    step.rows(variant, Deadline.after(cell.get(DEADLINE)))
                            .forEach(row -> rows.add(variant.labels.with(ok).with(row)));
                } catch (DeadlineException e) {
                    rows.add(variant.labels.with(Row.of(Status.TIMEOUT, "the deadline passed")));
                } catch (UnsupportedGraphException e) {
                    rows.add(variant.labels.with(MiningProtocol.refusal(e)));
                }
            }
        }
        return rows;
    }

    private Variant baseline(int run) {
        return new Variant(options(cell, Support.of(1), 1, Integer.MAX_VALUE, run), Row.EMPTY.with(Columns.RUN, run));
    }

    private static List<Variant> variants(Cell cell, int run, boolean sampling) {
        List<Variant> variants = new ArrayList<>();
        for (Support support : cell.get(MiningProtocol.SUPPORTS)) {
            for (int samples : new MiningProtocol(cell).samples(sampling)) {
                Row labels = Row.EMPTY.with(Columns.RUN, run).with(Columns.SUPPORT, support.toString());
                labels = sampling ? labels.with(Columns.SAMPLES, samples) : labels;
                for (int edges : cell.settings().find(EDGE_LIMITS).orElse(List.of(Integer.MAX_VALUE))) {
                    variants.add(new Variant(
                            options(cell, support, samples, edges, run),
                            cell.settings().has(EDGE_LIMITS) ? labels.with(MAX_EDGES, edges) : labels));
                }
            }
        }
        return variants;
    }

    private static MiningOptions options(Cell cell, Support support, int samples, int edges, int run) {
        Settings settings = cell.settings().with(MiningRequest.MAX_EDGES, edges);
        return new MiningProtocol(cell.beside(cell.study(), cell.algorithm(), settings))
                .options(support, samples, "run " + run);
    }
}
