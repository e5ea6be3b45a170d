package org.hopsbench.mine.hops;

import org.hopsbench.core.Deadline;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.level.Candidate;
import org.hopsbench.mine.level.Matcher;
import org.hopsbench.mine.level.MiningRun;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Shape;

/**
 * The iteration of the {@code hops} estimator without its weights, stopping at the first success.
 *
 * <p>The estimator compiles a pattern for one graph, which would cost more than a whole test here. This plan serves all
 * graphs of a database and draws from the same distribution. Each iteration has a random root of its own, as in the
 * authors' mining experiments, and ends as soon as an image lacks the neighbours that it would need later.
 */
final class HopsMatcher implements Matcher {
    /** After this many failures, a look at all vertices is worth its time. */
    private static final int PATIENCE = 8;

    private final FlatDatabase database;
    private final int samples;
    private final long seed;
    private final Deadline.Poller poller;
    private final Rng rng = new Rng(0);
    /** By pattern vertex. */
    private final int[] image = new int[Shape.MOST_VERTICES];

    private final int[] unused = new int[Shape.MOST_VERTICES];
    private final int[] stack = new int[Shape.MOST_VERTICES];
    /** For each graph vertex, the last iteration that used it. */
    private final long[] usedIn;

    private long iteration;

    HopsMatcher(MiningRun run) {
        database = run.database();
        samples = run.options().samples();
        seed = Rng.derive(run.options().seed(), "hops");
        poller = run.deadline().poller();
        usedIn = new long[database.mostVertices()];
    }

    @Override
    public Trial trial(Candidate candidate) {
        FlatGraph pattern = FlatGraph.of(candidate.shape(), database.labels());
        long own = seed ^ candidate.shape().fingerprint();
        return index -> {
            rng.restart(own, index);
            return succeeds(pattern, database.graph(index));
        };
    }

    private boolean succeeds(FlatGraph pattern, FlatGraph graph) {
        for (int tried = 0; tried < samples; tried++) {
            poller.spend(1);
            if (tried == PATIENCE && samples > 4 * PATIENCE && lacksImage(pattern, graph)) {
                return false;
            }
            int root = rng.nextInt(pattern.vertices());
            long images = graph.verticesWith(pattern.label[root]);
            int v = Slice.from(images) + rng.nextInt(Slice.length(images));
            if (graph.admits(v, pattern, root) && grows(pattern, graph, root, v)) {
                return true;
            }
        }
        return false;
    }

    /** Then every iteration would fail, so skipping them changes no result. */
    private static boolean lacksImage(FlatGraph pattern, FlatGraph graph) {
        for (int u = 0; u < pattern.vertices(); u++) {
            long images = graph.verticesWith(pattern.label[u]);
            int v = Slice.from(images);
            while (v < Slice.to(images) && !graph.admits(v, pattern, u)) {
                v++;
            }
            if (v == Slice.to(images)) {
                return true;
            }
        }
        return false;
    }

    /** Places all children of a vertex, then goes on with each of them in turn. */
    private boolean grows(FlatGraph pattern, FlatGraph graph, int root, int rootImage) {
        image[root] = rootImage;
        usedIn[rootImage] = ++iteration;
        long placed = 1L << root;
        stack[0] = root;
        for (int waiting = 1; waiting > 0; ) {
            int u = stack[--waiting];
            for (int arc = pattern.start[u + 1] - 1; arc >= pattern.start[u]; arc--) {
                int child = pattern.head[arc];
                if ((placed >>> child & 1) != 0) {
                    continue;
                }
                int w = draw(graph, graph.block(image[u], pattern.kind[arc]), Long.bitCount(placed));
                if (w < 0 || !graph.admits(w, pattern, child)) {
                    return false;
                }
                image[child] = w;
                usedIn[w] = iteration;
                placed |= 1L << child;
                stack[waiting] = child;
                waiting += pattern.degree(child) > 1 ? 1 : 0;
            }
        }
        return true;
    }

    /** Uniform among the block's unused vertices; -1 if there is none. */
    private int draw(FlatGraph graph, long block, int placed) {
        if (Slice.length(block) > placed) {
            while (true) {
                int w = graph.head[Slice.from(block) + rng.nextInt(Slice.length(block))];
                if (usedIn[w] != iteration) {
                    return w;
                }
            }
        }
        int free = 0;
        for (int arc = Slice.from(block); arc < Slice.to(block); arc++) {
            unused[free] = graph.head[arc];
            free += usedIn[graph.head[arc]] == iteration ? 0 : 1;
        }
        return free == 0 ? -1 : unused[free == 1 ? 0 : rng.nextInt(free)];
    }
}
