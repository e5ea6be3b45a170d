package org.hopsbench.mine.level;

import java.util.List;
import java.util.function.IntFunction;
import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.Shape;

/** What one call of a miner works on. */
public record MiningRun(
        FlatDatabase database, MiningOptions options, int threshold, boolean withCycles, Deadline deadline) {
    /** Starts the clock, for trees. */
    public static MiningRun of(List<Graph> database, MiningOptions options) {
        return of(database, options, false);
    }

    static MiningRun of(List<Graph> database, MiningOptions options, boolean withCycles) {
        Deadline deadline = options.time().map(Deadline::after).orElse(Deadline.NONE);
        return new MiningRun(
                new FlatDatabase(database), options, options.support().in(database.size()), withCycles, deadline);
    }

    /** Whether no pattern with more edges than this one is wanted. */
    public boolean isLast(Shape shape) {
        int n = options.maxVertices();
        return shape.edges() >= Math.min(options.maxEdges(), withCycles ? n * (n - 1) / 2 : n - 1);
    }

    /** Does something for each graph on all threads, and returns the results in the graphs' order. */
    public <T> List<T> perGraph(IntFunction<T> action) {
        return Workers.map(options.threads(), database.size(), () -> graph -> {
            deadline.check();
            return action.apply(graph);
        });
    }
}
