package org.hopsbench.bench.study.mining;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.reafum.ApproximatePattern;
import org.hopsbench.mine.reafum.ReafumResult;

/**
 * What REAFUM and other miners find in one database: how many patterns, how large, and how many of those that were
 * planted. A run that was cut short has only its time, since a part of the patterns would decide claims wrongly.
 */
public final class ApproximateStudy implements ReafumStudy {
    @Override
    public String name() {
        return "approximate";
    }

    @Override
    public List<String> keys() {
        return ReafumProtocol.keysWith("checkpoints", "warm-up");
    }

    @Override
    public List<String> columns() {
        return Stream.concat(
                        Stream.of(
                                "final",
                                "threshold",
                                "representatives",
                                "seconds",
                                "selection_seconds",
                                "mining_seconds",
                                "patterns",
                                "mean_vertices",
                                "variations"),
                        PlantedScore.COLUMNS.stream())
                .toList();
    }

    @Override
    public Set<Role> roles() {
        return EnumSet.of(Role.MINER, Role.EXTERNAL_MINER);
    }

    @Override
    public void check(Cell cell) {
        ReafumStudy.super.check(cell);
        checkpoints(cell);
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        double guess = new ReafumProtocol(cell).expectedSeconds();
        return subjects().contains(cell.algorithm()) ? guess : Math.min(guess, 1);
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        ReafumProtocol protocol = new ReafumProtocol(cell);
        PlantedScore score = new PlantedScore(cell, protocol, workload);
        Row last = Row.EMPTY
                .with("final", "true")
                .with(
                        "threshold",
                        protocol.options().support().in(workload.graphs().size()));
        if (workload.provider().isEmpty()) {
            return protocol.work(workload, result -> rows(result, checkpoints(cell), score, last));
        }
        MeasuredMiner miner = MeasuredMiner.of(workload);
        return new Work() {
            @Override
            public void warmUp() {
                if (miner instanceof MeasuredMiner.Own) {
                    protocol.warmUp(workload, miner::mine);
                }
            }

            @Override
            public List<Row> measure() {
                workload.pulse(protocol.time());
                return List.of(rival(miner, workload.graphs(), protocol, score).with(last));
            }
        };
    }

    /** A run with fewer representatives would be the start of this one, so it serves for all the checkpoints. */
    private static List<Row> rows(ReafumResult result, List<Integer> checkpoints, PlantedScore score, Row last) {
        List<Row> rows = new ArrayList<>();
        List<Integer> all = result.representatives();
        for (int count : checkpoints) {
            if (count < all.size() && count <= result.finishedRepresentatives()) {
                Set<Integer> first = Set.copyOf(all.subList(0, count));
                List<ApproximatePattern> found = result.patterns().stream()
                        .filter(pattern -> first.contains(pattern.representative()))
                        .toList();
                rows.add(Row.of(Status.OK, "")
                        .with(last)
                        .with("final", "false")
                        .with("representatives", count)
                        .with(sizes(found.stream().mapToInt(FrequentPattern::vertexCount)))
                        .with(score.reach(first))
                        .with(score.recovery(found)));
            }
        }
        Row row = ReafumProtocol.outcome(result)
                .with(last)
                .with("seconds", Durations.seconds(result.selectionTime().plus(result.miningTime())));
        rows.add(
                !row.is(Status.OK)
                        ? row
                        : row.with("representatives", all.size())
                                .with("selection_seconds", Durations.seconds(result.selectionTime()))
                                .with("mining_seconds", Durations.seconds(result.miningTime()))
                                .with("variations", result.variationsRemoved())
                                .with(sizes(result.patterns().stream().mapToInt(FrequentPattern::vertexCount)))
                                .with(score.reach(Set.copyOf(all)))
                                .with(score.recovery(result.patterns()))
                                .with(score.minedDistance(result.patterns())));
        return rows;
    }

    private static Row rival(MeasuredMiner miner, List<Graph> graphs, ReafumProtocol protocol, PlantedScore score) {
        IntArrayList sizes = new IntArrayList();
        MeasuredMiner.Run run = miner instanceof MeasuredMiner.External external
                ? new MeasuredMiner.Run(external.miner().mine(graphs, protocol.options(), sizes::add), Optional.empty())
                : miner.mine(graphs, protocol.options());
        run.patterns().ifPresent(patterns -> patterns.forEach(pattern -> sizes.add(pattern.vertexCount())));
        Row row = run.row().onlyNamed(List.of("status", "note", "seconds"));
        if (!row.is(Status.OK)) {
            return row;
        }
        if (run.row().number("patterns").orElseThrow() != sizes.size()) {
            return Row.of(Status.UNSUPPORTED, "the program's entry does not tell the sizes of its patterns");
        }
        int least = protocol.reafum().minVertices();
        return row.with(sizes(sizes.intStream().filter(size -> size >= least)))
                .with(run.patterns()
                        .map(patterns -> patterns.stream()
                                .filter(pattern -> pattern.vertexCount() >= least)
                                .toList())
                        .map(patterns -> score.recovery(patterns).with(score.minedDistance(patterns)))
                        .orElse(Row.EMPTY));
    }

    private static Row sizes(IntStream vertices) {
        IntSummaryStatistics sizes = vertices.summaryStatistics();
        return Row.EMPTY
                .with("patterns", sizes.getCount())
                .with("mean_vertices", sizes.getCount() == 0 ? Double.NaN : sizes.getAverage());
    }

    private static List<Integer> checkpoints(Cell cell) {
        return cell.settings().has("checkpoints")
                ? cell.settings().list("checkpoints", "", one -> one.count("checkpoints", 1)).stream()
                        .distinct()
                        .sorted()
                        .toList()
                : List.of();
    }
}
