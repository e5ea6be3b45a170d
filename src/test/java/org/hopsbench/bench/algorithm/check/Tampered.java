package org.hopsbench.bench.algorithm.check;

import java.util.function.Supplier;
import org.hopsbench.core.Rng;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.Sampler;
import org.hopsbench.count.Task;

/** A built-in estimator, under its own name and so with its own draws, whose weights are changed on their way out. */
public record Tampered(Estimator original, Change change) implements Estimator {
    /** Gives the weight to return in place of the true one. */
    public interface Change {
        double apply(double weight, Task task, Rng rng);
    }

    public static Tampered hops(Change change) {
        return new Tampered((Estimator) Algorithms.named("hops"), change);
    }

    @Override
    public String name() {
        return original.name();
    }

    @Override
    public boolean treesOnly() {
        return original.treesOnly();
    }

    @Override
    public boolean countsHomomorphisms() {
        return original.countsHomomorphisms();
    }

    @Override
    public Supplier<Sampler> prepare(Task task) {
        Supplier<Sampler> samplers = original.prepare(task);
        return () -> {
            Sampler sampler = samplers.get();
            return rng -> change.apply(sampler.sample(rng), task, rng);
        };
    }
}
