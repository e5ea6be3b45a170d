package org.hopsbench.mine.spanning;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.Rng;
import org.hopsbench.core.UnsuitableDataException;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.SpanningRule;
import org.hopsbench.mine.shape.FlatDatabase;

/** Draws one spanning tree per call, of each component of the database in turn. For microbenchmarks. */
public final class SpanningKernel implements LongSupplier {
    private final Region[] regions;
    private final SpanningRule rule;
    private final Rng rng;
    private final Deadline.Poller poller = Deadline.NONE.poller();
    private int turn;

    public SpanningKernel(List<Graph> database, SpanningRule rule, long seed) {
        FlatDatabase flat = new FlatDatabase(database);
        regions = IntStream.range(0, flat.size())
                .mapToObj(graph -> Region.components(flat.graph(graph)))
                .flatMap(List::stream)
                .filter(region -> !region.isTree())
                .toArray(Region[]::new);
        if (regions.length == 0) {
            throw new UnsuitableDataException("no graph has a cycle; choose another database");
        }
        this.rule = rule;
        rng = new Rng(seed);
    }

    @Override
    public long getAsLong() {
        turn = (turn + 1) % regions.length;
        return RandomSpanningTrees.draw(regions[turn], rule, rng, poller)[1];
    }
}
