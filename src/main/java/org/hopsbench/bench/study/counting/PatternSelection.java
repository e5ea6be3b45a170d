package org.hopsbench.bench.study.counting;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.Dependency;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/**
 * The patterns that {@code exhaustive} finishes, or those that it does not, each with the time that it took, as in the graph
 * sampling paper. That search is a cell of its own, so all algorithms get the same patterns and times.
 */
public record PatternSelection(Map<String, Duration> times) {
    static final String EXHAUSTIVE = "exhaustive";
    static final Key<Duration> DEADLINE = Key.duration(
                    "exhaustive-deadline", "The longest time of exhaustive for a pattern.")
            .withDefault(Duration.ofMinutes(1));

    private static final Key<String> ENDING = Key.choice(
            EXHAUSTIVE,
            List.of("finished", "unfinished"),
            "Keep the patterns that exhaustive counts in time and that occur, or those that it does not finish. Without any setting of exhaustive, all are kept.");
    private static final Key<Duration> AT_LEAST =
            Key.duration("exhaustive-at-least", "The shortest time of exhaustive for a pattern that is kept.");

    static final List<Key<?>> KEYS = List.of(ENDING, DEADLINE, AT_LEAST);

    /** Empty if the cell takes all patterns. */
    static Optional<Dependency<PatternSelection>> of(Cell cell, boolean needsTimes) {
        if (needsTimes && !knowsCounts(cell)) {
            throw ENDING.fault("an unfinished search has no time; remove time-of");
        }
        if (!needsTimes && KEYS.stream().noneMatch(cell.settings()::has)) {
            return Optional.empty();
        }
        Settings settings =
                cell.settings().only(CountingProtocol.QUERY_KEYS).with(CountKeys.DEADLINE, cell.get(DEADLINE));
        return Optional.of(Dependency.forWork(
                cell.beside(ExactCountStudy.NAME, EXHAUSTIVE, settings), rows -> choose(cell, rows)));
    }

    static boolean knowsCounts(Cell cell) {
        return cell.get(ENDING).equals("finished");
    }

    static Predicate<Pattern> filter(Optional<PatternSelection> selection) {
        return pattern -> selection
                .map(chosen -> chosen.times.containsKey(pattern.name()))
                .orElse(true);
    }

    /** A pattern without embeddings has no relative error, and is left out. */
    private static PatternSelection choose(Cell cell, List<Row> search) {
        Duration shortest = cell.settings().find(AT_LEAST).orElse(Duration.ofNanos(1000));
        Map<String, Duration> times = new LinkedHashMap<>();
        for (Row row : search) {
            double seconds = row.get(Columns.SECONDS).orElse(0.0);
            boolean kept = knowsCounts(cell)
                    ? row.get(Columns.COUNT).filter(count -> count.signum() > 0).isPresent()
                            && seconds >= Durations.seconds(shortest)
                    : row.is(Status.TIMEOUT);
            if (kept) {
                row.get(Columns.PATTERN).ifPresent(name -> times.put(name, Durations.ofSeconds(seconds)));
            }
        }
        return new PatternSelection(times);
    }
}
