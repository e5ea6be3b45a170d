package org.hopsbench.bench.study.counting;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.setting.Settings;

/**
 * Chooses a cell's patterns by whether {@code exhaustive} finishes them, as the graph sampling paper does, and can give each
 * the time that took. That search is a cell of its own, so all algorithms get the same patterns and times.
 */
final class PatternSelection {
    static final String EXHAUSTIVE = "exhaustive";
    static final List<String> KEYS = List.of(EXHAUSTIVE, "exhaustive-deadline", "exhaustive-at-least");
    /** The setting in which the parent hands its choice to the fork: a line of time and name for each pattern. */
    private static final String CHOSEN = "chosen";

    private final Cell cell;
    private final boolean finished;
    private final double shortest;

    private PatternSelection(Cell cell) {
        this.cell = cell;
        Settings settings = cell.settings();
        finished = settings.choice(EXHAUSTIVE, "finished", "unfinished").equals("finished");
        shortest = Durations.seconds(settings.duration("exhaustive-at-least", "1us"));
        deadline(cell);
        if (setsTimes(cell) && !finished) {
            throw new Settings.Fault("time-of", "an unfinished search has no time; remove time-of");
        }
    }

    static Optional<PatternSelection> of(Cell cell) {
        return setsTimes(cell) || KEYS.stream().anyMatch(cell.settings()::has)
                ? Optional.of(new PatternSelection(cell))
                : Optional.empty();
    }

    static boolean setsTimes(Cell cell) {
        return EXHAUSTIVE.equals(cell.settings().values().get("time-of"));
    }

    static Duration deadline(Cell cell) {
        return cell.settings().duration("exhaustive-deadline", "60s");
    }

    /** In the fork: the chosen patterns with their times, if the cell has a selection. */
    static Optional<Map<String, String>> chosen(Cell cell) {
        return Optional.ofNullable(cell.settings().values().get(CHOSEN))
                .map(lines -> lines.lines()
                        .map(line -> line.split(" ", 2))
                        .collect(Collectors.toMap(parts -> parts[1], parts -> parts[0])));
    }

    static Work nothingChosen() {
        return new Work.Known(Row.of(Status.UNSUPPORTED, "no pattern passes the choice by exhaustive"));
    }

    boolean knowsCounts() {
        return finished;
    }

    Cell search() {
        Settings settings = cell.settings()
                .only(CountingProtocol.QUERY_KEYS)
                .with("deadline", cell.settings().values().getOrDefault("exhaustive-deadline", "60s"));
        return cell.with(ExactCountStudy.NAME, EXHAUSTIVE, settings);
    }

    /** A pattern without embeddings has no relative error, and is left out. */
    Cell choose(List<Row> search) {
        String lines = search.stream()
                .filter(row -> !row.get("pattern").isEmpty())
                .filter(row -> finished
                        ? row.is(Status.OK) && !row.get("count").equals("0") && seconds(row) >= shortest
                        : row.is(Status.TIMEOUT))
                .map(row -> (long) Math.ceil(seconds(row) * 1e6) + "us " + row.get("pattern"))
                .collect(Collectors.joining("\n"));
        return cell.with(cell.algorithm(), cell.settings().with(CHOSEN, lines));
    }

    private static double seconds(Row row) {
        return row.number("seconds").orElse(0);
    }
}
