package org.hopsbench.mine.search;

import java.util.Arrays;
import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Shape;

/**
 * Finds one embedding of a connected pattern in a graph, or proves that there is none.
 *
 * <p>Most questions are settled by a short search in an order that is planned once per pattern. For the others the
 * images are narrowed down first, and the search is restarted from changing roots with a growing allowance, keeping what
 * it has refuted. Exponential in the pattern at worst. Not thread-safe.
 */
public final class EmbeddingSearch {
    private static final int QUICK_STEPS = 200;
    private static final int QUICK_STEPS_PER_VERTEX = 8;

    private final FlatDatabase database;
    private final Deadline.Poller poller;
    private final Backjumper jumper;

    public EmbeddingSearch(FlatDatabase database, Deadline.Poller poller) {
        this.database = database;
        this.poller = poller;
        jumper = new Backjumper(database.mostVertices(), poller);
    }

    /** The search for one pattern. */
    public final class Target {
        private final Shape shape;
        private final FlatGraph pattern;
        private final MatchingOrder quick;
        private MatchingOrder taken;

        private Target(Shape shape) {
            this.shape = shape;
            pattern = FlatGraph.of(shape, database.labels());
            double[] shares = database.shares(pattern);
            quick = new MatchingOrder(shape, pattern, FlatDatabase.rarest(pattern, shares), shares, pattern.signature);
            taken = quick;
        }

        public boolean occursIn(FlatGraph graph) {
            long steps = QUICK_STEPS + (long) QUICK_STEPS_PER_VERTEX * graph.vertices();
            jumper.allow(steps, EquivalentVertices.UNKNOWN);
            taken = quick;
            long roots = graph.verticesWith(pattern.label[quick.vertex[0]]);
            for (int v = Slice.from(roots); v < Slice.to(roots); v++) {
                if (graph.admits(v, pattern, quick.vertex[0])) {
                    if (jumper.completes(quick, graph, graph.signature, v)) {
                        return true;
                    }
                    if (jumper.gaveUp()) {
                        return persevere(graph, steps);
                    }
                }
            }
            return false;
        }

        /** After a success, writes each pattern vertex's image. */
        public void embedding(int[] image) {
            for (int step = 0; step < taken.vertex.length; step++) {
                image[taken.vertex[step]] = jumper.image[step];
            }
        }

        private boolean persevere(FlatGraph graph, long firstSteps) {
            int n = pattern.vertices();
            Domains domains = new Domains(pattern, graph, poller);
            EquivalentVertices equivalent = new EquivalentVertices(graph);
            long[] needs = new long[n];
            Arrays.setAll(needs, u -> 1L << u);
            long tried = 0;
            for (long steps = 4 * firstSteps; ; steps += steps / 2) {
                double[] sizes = domains.narrow();
                tried = Long.bitCount(tried) == n ? 0 : tried;
                int root = -1;
                for (int u = 0; u < n; u++) {
                    root = (tried >>> u & 1) == 0 && (root < 0 || sizes[u] < sizes[root]) ? u : root;
                }
                long alike = 0;
                for (int u = 0; u < n; u++) {
                    alike |= shape.orbit(u) == shape.orbit(root) ? 1L << u : 0;
                }
                tried |= alike;
                taken = new MatchingOrder(shape, pattern, root, sizes, needs);
                jumper.allow(steps, equivalent);
                for (int v = 0; v < graph.vertices() && !jumper.gaveUp(); v++) {
                    if ((domains.allowed[v] >>> root & 1) != 0) {
                        if (jumper.completes(taken, graph, domains.allowed, v)) {
                            return true;
                        }
                        // Refuting all alike vertices at once keeps the domains symmetric, which twins rely on.
                        domains.allowed[v] &= jumper.gaveUp() ? -1L : ~alike;
                    }
                }
                if (!jumper.gaveUp()) {
                    return false;
                }
            }
        }
    }

    public Target target(Shape shape) {
        return new Target(shape);
    }
}
