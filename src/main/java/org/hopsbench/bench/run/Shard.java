package org.hopsbench.bench.run;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.Dependency;

/**
 * One of some equal parts of a run's cells, counted from 1.
 *
 * <p>The parts depend on the definitions alone, so shards agree whenever they start and whatever data their machines
 * have. A cell stays with the one that shapes its work.
 */
public record Shard(int number, int count) {
    public static final Shard ALL = new Shard(1, 1);

    /** Throws {@link IllegalArgumentException} with the remedy. */
    public static Shard parse(String text) {
        if (text.matches("\\d{1,6}/\\d{1,6}")) {
            Shard shard = new Shard(
                    Integer.parseInt(StringUtils.substringBefore(text, "/")),
                    Integer.parseInt(StringUtils.substringAfter(text, "/")));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new IllegalArgumentException("'" + text + "' is no shard; write i/n with i from 1 to n, as in 2/8");
    }

    /** Deals the cells of each graph in turn, the longest first, so that a missing dataset relieves all shards alike. */
    Predicate<CellTask> among(List<Plan> plans) {
        Map<Cell, Double> seconds = new LinkedHashMap<>();
        Set<Cell> seen = new HashSet<>();
        for (Plan plan : plans) {
            for (Cell cell : plan.work()) {
                if (seen.add(cell)) {
                    seconds.merge(leader(plan, cell), 1 + plan.cost(cell).expectedSeconds(), Double::sum);
                }
            }
        }
        List<Cell> leaders = seconds.entrySet().stream()
                .sorted(Map.Entry.<Cell, Double>comparingByKey(Comparator.comparing(Cell::graph))
                        .thenComparing(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .thenComparing(entry -> entry.getKey().toString()))
                .map(Map.Entry::getKey)
                .toList();
        Set<Cell> own = IntStream.range(0, leaders.size())
                .filter(i -> i % count == number - 1)
                .mapToObj(leaders::get)
                .collect(Collectors.toSet());
        return task -> own.contains(leader(task.plan(), task.cell()));
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }

    private static Cell leader(Plan plan, Cell cell) {
        return plan.dependencies(cell, Dependency::shapesWork)
                .findFirst()
                .map(input -> leader(plan, input))
                .orElse(cell);
    }
}
