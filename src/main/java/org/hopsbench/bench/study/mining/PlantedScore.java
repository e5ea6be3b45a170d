package org.hopsbench.bench.study.mining;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.hopsbench.bench.data.PlantedRecipe;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.generate.PlantedDatabase;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.reafum.Recovery;

/** Holds mined patterns against those that the generator planted. For any other database, its rows are empty. */
record PlantedScore(ReafumProtocol protocol, CellData data, Optional<PlantedDatabase> truth) {
    private static final Column<Long> PLANTED = Column.count("planted");
    private static final Column<Long> REACHABLE = Column.count("reachable");
    private static final Column<Long> UNEDITED = Column.count("reachable_unedited");
    private static final Column<Long> RECOVERED = Column.count("recovered").better(Column.Better.HIGHER);
    private static final Column<Long> IDENTICAL = Column.count("identical").better(Column.Better.HIGHER);
    private static final Column<Long> OTHERS = Column.count("others");
    private static final Column<Double> PLANTED_DISTANCE =
            Column.number("planted_distance").better(Column.Better.LOWER);
    private static final Column<Double> MINED_DISTANCE =
            Column.number("mined_distance").better(Column.Better.LOWER);

    static final List<Column<?>> COLUMNS =
            List.of(PLANTED, REACHABLE, UNEDITED, RECOVERED, IDENTICAL, OTHERS, PLANTED_DISTANCE, MINED_DISTANCE);

    PlantedScore(ReafumProtocol protocol, CellData data) {
        this(protocol, data, PlantedRecipe.generate(protocol.cell().graph()));
    }

    /** How many planted patterns these graphs have a copy of, which bounds what can be grown in them. */
    Row reach(Set<Integer> graphs) {
        return truth.map(database -> Row.EMPTY
                        .with(REACHABLE, patterns(database, copy -> graphs.contains(copy.graph())))
                        .with(UNEDITED, patterns(database, copy -> graphs.contains(copy.graph()) && copy.edits() == 0)))
                .orElse(Row.EMPTY);
    }

    Row recovery(List<? extends FrequentPattern> mined) {
        return inTime((planted, deadline) -> {
            Recovery recovery =
                    Recovery.of(planted, graphs(mined), protocol.reafum().edits(), deadline);
            return Row.EMPTY
                    .with(PLANTED, recovery.planted())
                    .with(RECOVERED, recovery.recovered())
                    .with(IDENTICAL, recovery.identical())
                    .with(OTHERS, recovery.others())
                    .with(PLANTED_DISTANCE, recovery.distance());
        });
    }

    Row minedDistance(List<? extends FrequentPattern> mined) {
        return inTime((planted, deadline) ->
                Row.EMPTY.with(MINED_DISTANCE, Recovery.meanDistanceToPlanted(planted, graphs(mined), deadline)));
    }

    private Row inTime(BiFunction<List<Graph>, Deadline, Row> score) {
        Duration time = protocol.cell().get(ReafumProtocol.TIME);
        data.pulse(time);
        try {
            return truth.map(database -> score.apply(database.patterns(), Deadline.after(time)))
                    .orElse(Row.EMPTY);
        } catch (DeadlineException e) {
            return Row.EMPTY.with(Columns.NOTE, "the edit distances took longer than the time budget");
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
