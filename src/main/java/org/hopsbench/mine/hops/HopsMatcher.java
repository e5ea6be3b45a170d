package org.hopsbench.mine.hops;

import org.hopsbench.core.Deadline;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.level.Candidate;
import org.hopsbench.mine.level.Matcher;
import org.hopsbench.mine.level.MiningRun;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The iteration of the {@code hops} estimator without its weights, stopping at the first success.
 *
 * <p>The estimator compiles a pattern for one graph, which would cost more than a whole test here. This plan serves all
 * graphs of a database and draws from the same distribution. An iteration ends as soon as an image lacks the neighbours
 * that it would need later.
 */
final class HopsMatcher implements Matcher {
    private final MiningRun run;
    private final Deadline.Poller poller;
    private final Rng rng = new Rng(0);
    private final int[] image = new int[Shape.MOST_VERTICES];
    private final int[] unused = new int[Shape.MOST_VERTICES];
    /** For each graph vertex, the last iteration that used it. */
    private final long[] usedIn;

    private long iteration;

    HopsMatcher(MiningRun run) {
        this.run = run;
        poller = run.deadline().poller();
        usedIn = new long[run.database().mostVertices()];
    }

    /** For each step after the root's: the step of its parent, the kind of arc from there, and its signature. */
    private static final class Steps {
        private final int[] anchor;
        private final int[] kind;
        private final long[] need;
        private int size = 1;

        Steps(FlatGraph pattern, int root) {
            anchor = new int[pattern.vertices()];
            kind = new int[anchor.length];
            need = new long[anchor.length];
            descend(pattern, root, -1, 0);
        }

        private void descend(FlatGraph pattern, int u, int parent, int step) {
            need[step] = pattern.signature[u];
            int next = size;
            for (int arc = pattern.start[u]; arc < pattern.start[u + 1]; arc++) {
                if (pattern.head[arc] != parent) {
                    anchor[size] = step;
                    kind[size++] = pattern.kind[arc];
                }
            }
            for (int arc = pattern.start[u]; arc < pattern.start[u + 1]; arc++) {
                if (pattern.head[arc] != parent) {
                    descend(pattern, pattern.head[arc], u, next++);
                }
            }
        }
    }

    @Override
    public Trial trial(Candidate candidate) {
        FlatGraph pattern = FlatGraph.of(candidate.shape(), run.database().labels());
        long seed = Rng.derive(run.options().seed(), "hops") ^ candidate.shape().fingerprint();
        @Nullable Steps[] byRoot = new Steps[pattern.vertices()];
        return index -> {
            rng.restart(seed, index);
            int root = rng.nextInt(byRoot.length);
            Steps steps = byRoot[root];
            if (steps == null) {
                steps = new Steps(pattern, root);
                byRoot[root] = steps;
            }
            return succeeds(steps, run.database().graph(index), pattern.label[root]);
        };
    }

    private boolean succeeds(Steps steps, FlatGraph graph, int rootLabel) {
        long roots = graph.verticesWith(rootLabel);
        for (int left = run.options().samples(); left > 0; left--) {
            poller.spend(1);
            int v = Slice.from(roots) + rng.nextInt(Slice.length(roots));
            if ((steps.need[0] & ~graph.signature[v]) == 0 && grows(steps, graph, v)) {
                return true;
            }
        }
        return false;
    }

    private boolean grows(Steps steps, FlatGraph graph, int root) {
        image[0] = root;
        usedIn[root] = ++iteration;
        for (int step = 1; step < steps.size; step++) {
            int w = draw(graph, graph.block(image[steps.anchor[step]], steps.kind[step]), step);
            if (w < 0 || (steps.need[step] & ~graph.signature[w]) != 0) {
                return false;
            }
            image[step] = w;
            usedIn[w] = iteration;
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
