package org.hopsbench.bench.study.feature;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.mining.MiningProtocol;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.core.Rng;
import org.hopsbench.core.Status;
import org.hopsbench.feature.FeatureSet;
import org.hopsbench.feature.MinHash;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.Miners;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.Support;

/** The settings that the studies of feature spaces share: which graphs, and which patterns from which of them. */
final class FeatureProtocol {
    static final List<String> MINERS = List.of("ps", "bps", "exact", "fsg");
    private static final List<String> KEYS = List.of(
            "support",
            "samples",
            "max-vertices",
            "max-edges",
            "spanning",
            "mine-on",
            "connected-only",
            "max-graphs",
            "runs",
            "threads",
            "deadline");

    private final Cell cell;
    private final MiningProtocol mining;
    private final Support mineOn;
    private final List<String> edgeLimits;

    /** One pattern set's settings, and the columns that name them. */
    record Variant(MiningOptions options, Row labels) {}

    /** The work on one variant. */
    interface Step {
        List<Row> rows(Variant variant, Deadline deadline);
    }

    FeatureProtocol(Cell cell) {
        this.cell = cell;
        edgeLimits = cell.settings().has("max-edges")
                ? cell.settings().list("max-edges", "", one -> Integer.toString(one.count("max-edges", 1)))
                : List.of("");
        mining = new MiningProtocol(cell.beside(
                cell.study(),
                cell.algorithm(),
                cell.settings()
                        .onlyNamed(KEYS.stream()
                                .filter(key -> !key.equals("max-edges"))
                                .toList())));
        mineOn = cell.settings().parsed("mine-on", "100%", Support::parse);
        deadline();
    }

    /** The shared keys and a study's own. */
    static List<String> keys(String... own) {
        return Stream.concat(KEYS.stream(), Stream.of(own)).toList();
    }

    static List<String> columns(String... own) {
        return Stream.concat(Stream.of("support", "samples", "max_edges", "run", "graphs", "patterns"), Stream.of(own))
                .toList();
    }

    static List<Integer> sketchSizes(Cell cell, String otherwise) {
        return cell.settings()
                .list("sketch-sizes", otherwise, one -> (int) one.whole("sketch-sizes", 1, 1, MinHash.MOST_ORDERS));
    }

    boolean mines() {
        return MINERS.contains(cell.algorithm());
    }

    int threads() {
        return cell.threads();
    }

    int variantCount() {
        return mining.runs() * variants(1).size();
    }

    double allowedSeconds() {
        return variantCount() * Durations.seconds(deadline());
    }

    /** The positions of the graphs that take part, in an order that is random but the same for all algorithms. */
    List<Integer> population(CellData workload, int run) {
        List<Integer> graphs = mining.eligible(workload);
        new Rng(Rng.derive(cell.seed(), "graphs\n" + run)).shuffle(graphs);
        return graphs;
    }

    /** Those of the population that get vectors. The patterns are mined before this choice. */
    List<Integer> limited(List<Integer> graphs) {
        return graphs.subList(0, Math.min(graphs.size(), cell.settings().count("max-graphs", Integer.MAX_VALUE)));
    }

    List<Integer> miningSample(List<Integer> population) {
        return population.subList(0, Math.min(population.size(), mineOn.in(population.size())));
    }

    Miner miner() {
        return Miners.named(cell.algorithm());
    }

    /** A part of the patterns is of no use. The miner's time starts after the step's, so if it ends early, this throws. */
    MiningResult mine(List<Graph> graphs, Variant variant, Deadline deadline) {
        MiningResult result = miner().mine(graphs, variant.options.withTime(deadline()));
        deadline.check();
        return result;
    }

    FeatureSet features(List<Graph> graphs, Variant variant, Deadline deadline) {
        return FeatureSet.of(mine(graphs, variant, deadline), miner(), variant.options);
    }

    /** Goes through all runs and variants, each under the deadline. */
    List<Row> measure(CellData workload, IntFunction<Step> runs) {
        List<Row> rows = new ArrayList<>();
        for (int run = 1; run <= mining.runs(); run++) {
            Step step = runs.apply(run);
            for (Variant variant : variants(run)) {
                workload.pulse(deadline());
                try {
                    step.rows(variant, Deadline.after(deadline()))
                            .forEach(row -> rows.add(
                                    variant.labels.with(Row.of(Status.OK, "")).with(row)));
                } catch (DeadlineException e) {
                    rows.add(variant.labels.with(Row.of(Status.TIMEOUT, "the deadline passed")));
                }
            }
        }
        return rows;
    }

    private List<Variant> variants(int run) {
        Row common = Row.EMPTY.with("run", run);
        if (!mines()) {
            return List.of(new Variant(mining.options(Support.of(1), 1, "run " + run), common));
        }
        boolean sampling = miner().probabilistic();
        List<Variant> variants = new ArrayList<>();
        for (Support support : mining.supports()) {
            for (int samples : sampling ? mining.samples() : List.of(1)) {
                MiningOptions options = mining.options(support, samples, "run " + run);
                for (String edges : edgeLimits) {
                    variants.add(new Variant(
                            edges.isEmpty() ? options : options.withMaxEdges(Integer.parseInt(edges)),
                            common.with("support", support.toString())
                                    .with("samples", sampling ? Integer.toString(samples) : "")
                                    .with("max_edges", edges)));
                }
            }
        }
        return variants;
    }

    private Duration deadline() {
        return cell.settings().duration("deadline", "30min");
    }
}
