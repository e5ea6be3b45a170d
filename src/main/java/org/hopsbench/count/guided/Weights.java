package org.hopsbench.count.guided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsbench.count.Arc;
import org.hopsbench.count.Query;
import org.hopsbench.graph.Slice;

/**
 * Guesses, bottom-up and for every link of the spanning tree, in how many ways the subtree below it can go on.
 *
 * <p>A weight is the product of a factor for the leaves and a {@link Subtree#share} for each inner child. Only ratios
 * within a level matter, so factors are scaled to at most 1. A weight is 0 only if no embedding uses the link; nothing
 * else about the weights matters for correctness.
 */
final class Weights {
    private static final double SMALLEST = 1e-150;
    /** Within a list, so that no entry vanishes in the running sum. */
    private static final double SMALLEST_SHARE = 1e-12;

    /** Weighing links takes at least this many times as long as listing them. */
    private static final double WEIGHING_PER_LISTING = 1.5;

    private Weights() {}

    /** The levels of this order, weighed. */
    static OrderedVertex[] levels(CandidateSpace space, int[] order, Closure closure) {
        int[] depthOf = new int[space.query.size()];
        Arrays.fill(depthOf, Integer.MAX_VALUE);
        for (int depth = 0; depth < order.length; depth++) {
            depthOf[order[depth]] = depth;
        }
        OrderedVertex[] levels = new OrderedVertex[order.length];
        double start = space.effort.used();
        for (int depth = 0; depth < order.length; depth++) {
            levels[depth] = new OrderedVertex(space, order, depthOf, depth);
            space.effort.foresee((space.effort.used() - start) * WEIGHING_PER_LISTING);
        }
        for (int depth = order.length - 1; depth >= 0; depth--) {
            List<Subtree> children = new ArrayList<>();
            for (int below = depth + 1; below < order.length; below++) {
                if (levels[below].parent == depth) {
                    children.add(new Subtree(levels[below], levels[depth], children, closure, space.effort));
                }
            }
            weigh(levels[depth], leafFactors(space, order[depth]), children.toArray(Subtree[]::new), space.effort);
        }
        return levels;
    }

    private static void weigh(OrderedVertex level, double[] leafFactors, Subtree[] children, Effort effort) {
        Links links = level.links[0];
        double[] weights = new double[links.size()];
        for (int t = 0; t < links.tails.size(); t++) {
            int from = links.start[t];
            int to = links.start[t + 1];
            effort.spend((to - from) * (2 + 4 * children.length) + 2);
            double total = 0;
            for (int e = from; e < to; e++) {
                int rank = links.heads.rank(links.head[e]);
                double weight = leafFactors[rank];
                for (int c = 0; c < children.length && weight > 0; c++) {
                    weight = times(weight, children[c].share(e, links.tails.members[t], rank));
                }
                weights[e] = weight;
                total += weight;
            }
            double least = total * SMALLEST_SHARE;
            double sum = 0;
            for (int e = from; e < to; e++) {
                sum += weights[e] > 0 && weights[e] < least ? least : weights[e];
                weights[e] = sum;
            }
        }
        level.cumulative = weights;
    }

    /** For each candidate, the ways to place the vertex's leaves beside its other neighbours. */
    private static double[] leafFactors(CandidateSpace space, int u) {
        Query query = space.query;
        int[] members = space.domain(u).members;
        double[] factors = new double[members.length];
        Arrays.fill(factors, 1);
        List<Arc> earlier = new ArrayList<>(space.skeleton.arcs(u));
        for (Arc arc : query.arcs(u)) {
            if (space.skeleton.isLeaf(arc.head())) {
                int taken = 0;
                for (Arc other : earlier) {
                    taken += query.injective() && other.kind() == arc.kind() ? 1 : 0;
                }
                earlier.add(arc);
                space.effort.spend(3 * members.length + earlier.size());
                double scale = 1.0 / Math.max(1, query.graph().largestBlock(query.label(u), arc.kind()) - taken);
                for (int i = 0; i < members.length; i++) {
                    factors[i] = times(factors[i], (Slice.length(arc.candidates(members[i])) - taken) * scale);
                }
            }
        }
        return factors;
    }

    /** A product that never underflows to 0. */
    private static double times(double a, double b) {
        double product = a * b;
        if (product >= SMALLEST) {
            return product;
        }
        return a > 0 && b > 0 ? SMALLEST : 0;
    }
}
