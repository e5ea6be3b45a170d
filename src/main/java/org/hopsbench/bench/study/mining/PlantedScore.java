package org.hopsbench.bench.study.mining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.hopsbench.bench.data.PlantedRecipe;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.generate.PlantedDatabase;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.reafum.Recovery;

/** Holds mined patterns against those that the generator planted. For any other database, its rows are empty. */
final class PlantedScore {
    static final List<String> COLUMNS = List.of(
            "planted",
            "reachable",
            "reachable_unedited",
            "recovered",
            "identical",
            "others",
            "planted_distance",
            "mined_distance");

    private final Optional<PlantedDatabase> truth;
    private final ReafumProtocol protocol;
    private final CellData workload;

    PlantedScore(Cell cell, ReafumProtocol protocol, CellData workload) {
        truth = PlantedRecipe.generate(cell.graph());
        this.protocol = protocol;
        this.workload = workload;
    }

    /** How many planted patterns these graphs have a copy of, which bounds what can be grown in them. */
    Row reach(Set<Integer> graphs) {
        return truth.map(database -> Row.EMPTY
                        .with("reachable", patterns(database, copy -> graphs.contains(copy.graph())))
                        .with(
                                "reachable_unedited",
                                patterns(database, copy -> graphs.contains(copy.graph()) && copy.edits() == 0)))
                .orElse(Row.EMPTY);
    }

    Row recovery(List<? extends FrequentPattern> mined) {
        return inTime((planted, deadline) -> {
            Recovery recovery =
                    Recovery.of(planted, graphs(mined), protocol.reafum().edits(), deadline);
            return Row.EMPTY
                    .with("planted", recovery.planted())
                    .with("recovered", recovery.recovered())
                    .with("identical", recovery.identical())
                    .with("others", recovery.others())
                    .with("planted_distance", recovery.distance());
        });
    }

    Row minedDistance(List<? extends FrequentPattern> mined) {
        return inTime((planted, deadline) ->
                Row.EMPTY.with("mined_distance", Recovery.meanDistanceToPlanted(planted, graphs(mined), deadline)));
    }

    private Row inTime(BiFunction<List<Graph>, Deadline, Row> score) {
        workload.pulse(protocol.time());
        try {
            return truth.map(database -> score.apply(database.patterns(), Deadline.after(protocol.time())))
                    .orElse(Row.EMPTY);
        } catch (DeadlineException e) {
            return Row.EMPTY.with("note", "the edit distances took longer than the time budget");
        }
    }

    private static long patterns(PlantedDatabase database, Predicate<PlantedDatabase.Copy> counted) {
        return database.copies().stream()
                .filter(counted)
                .map(PlantedDatabase.Copy::pattern)
                .distinct()
                .count();
    }

    private static List<Graph> graphs(List<? extends FrequentPattern> patterns) {
        return patterns.stream().map(FrequentPattern::graph).toList();
    }
}
