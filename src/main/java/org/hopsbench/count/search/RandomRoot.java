package org.hopsbench.count.search;

import java.util.function.Supplier;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.Sampler;
import org.hopsbench.count.Task;
import org.hopsbench.graph.Slice;

/**
 * Estimates a count from all completions of one random image of the root, times the number of root candidates.
 *
 * <p>An iteration is an exhaustive search, O(Δ^(k−1)), and may take the whole budget. One that the end of a time
 * budget cuts off is discarded. Such an iteration tends to be a heavy one, so short timed runs come out low.
 *
 * @see "Ravkic, Žnidaršič, Ramon and Davis, DMKD 32(4), 2018, Algorithm 3"
 */
public final class RandomRoot implements Estimator {
    @Override
    public String name() {
        return "random";
    }

    @Override
    public String description() {
        return "draws the root's image and counts all its completions";
    }

    @Override
    public String citation() {
        return Backtracker.CITATION;
    }

    @Override
    public boolean countsHomomorphisms() {
        return true;
    }

    @Override
    public Supplier<Sampler> prepare(Task task) {
        Supplier<Backtracker> searches = Backtracker.plan(task);
        long roots = task.query().candidates(task.root());
        return () -> {
            Backtracker search = searches.get();
            return rng -> (double) search.completions(Slice.from(roots) + rng.nextInt(Slice.length(roots)))
                    * Slice.length(roots);
        };
    }
}
