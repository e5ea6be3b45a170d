package org.hopsbench.bench.run.slurm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hopsbench.bench.run.CellTask;

/** Cells of one experiment that ask for the same resources, and of which none needs another. */
record JobArray(String experiment, Resources resources, List<CellTask> tasks) {
    /** Cells that others need are kept from those that none does, so that nothing waits for the latter. */
    private record Kind(String experiment, int depth, boolean needed, Resources resources) {}

    /** Sorts tasks in running order into arrays of at most the given size, each after the arrays that it needs. */
    static List<JobArray> of(List<CellTask> tasks, Function<CellTask, Resources> resources, int size) {
        Set<String> needed =
                tasks.stream().flatMap(task -> task.needs().stream()).collect(Collectors.toSet());
        Map<String, Integer> depths = new HashMap<>();
        Map<Kind, List<CellTask>> kinds = new LinkedHashMap<>();
        for (CellTask task : tasks) {
            int depth = task.needs().stream()
                    .mapToInt(key -> depths.getOrDefault(key, -1) + 1)
                    .max()
                    .orElse(0);
            depths.put(task.key(), depth);
            Kind kind = new Kind(task.experiment(), depth, needed.contains(task.key()), resources.apply(task));
            kinds.computeIfAbsent(kind, any -> new ArrayList<>()).add(task);
        }
        List<JobArray> arrays = new ArrayList<>();
        kinds.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingInt(Kind::depth).thenComparing(kind -> !kind.needed())))
                .forEach(kind -> {
                    List<CellTask> alike = kind.getValue();
                    for (int from = 0; from < alike.size(); from += size) {
                        arrays.add(new JobArray(
                                kind.getKey().experiment(),
                                kind.getKey().resources(),
                                alike.subList(from, from + Math.min(size, alike.size() - from))));
                    }
                });
        return arrays;
    }
}
