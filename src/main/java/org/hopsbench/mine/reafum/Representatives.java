package org.hopsbench.mine.reafum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;

/**
 * Picks graphs one by one: each time the one whose mean mapping distance to those picked, less its mean distance to the
 * others, is greatest. Ties go to the earlier graph.
 *
 * <p>All n² / 2 distances are needed, but only their sums are kept, and those of a picked graph are found again.
 *
 * @see "Li and Wang, SDM 2015, Algorithm 1"
 */
final class Representatives {
    private Representatives() {}

    static int[] select(Stars[] graphs, int count, WorkerPool pool) {
        List<Integer> all = IntStream.range(0, graphs.length).boxed().toList();
        AtomicLongArray toAll = new AtomicLongArray(graphs.length);
        pool.map(all, (g, tools) -> {
            long sum = 0;
            for (int h = g + 1; h < graphs.length; h++) {
                int distance = tools.distance().between(graphs[g], graphs[h]);
                toAll.addAndGet(h, distance);
                sum += distance;
            }
            return toAll.addAndGet(g, sum);
        });
        long[] toPicked = new long[graphs.length];
        List<Integer> rest = new ArrayList<>(all);
        int[] picked = new int[count];
        for (int round = 0; round < count; round++) {
            // The score times both of its denominators, which keeps it whole.
            long pickedWeight = Math.max(1, rest.size() - 1);
            long restWeight = Math.max(1, round);
            Integer best = Collections.max(
                    rest,
                    Comparator.<Integer>comparingLong(
                                    g -> pickedWeight * toPicked[g] - restWeight * (toAll.get(g) - toPicked[g]))
                            .thenComparing(Comparator.reverseOrder()));
            picked[round] = best;
            rest.remove(best);
            if (round + 1 < count) {
                pool.map(rest, (g, tools) -> toPicked[g] += tools.distance().between(graphs[best], graphs[g]));
            }
        }
        return picked;
    }
}
