package org.hopsbench.count.chain;

import java.util.List;
import org.hopsbench.core.Rng;
import org.hopsbench.count.plan.Matchings;
import org.hopsbench.count.plan.Naturals;
import org.hopsbench.count.plan.TwinSet;

/** Places several vertices at once, uniformly among the matchings with their candidates. */
final class MatchingStep implements Step {
    private final int[] vertices;
    private final boolean draws;
    private final Walk walk;
    private final Naturals naturals = new Naturals();
    private final Matchings matchings;

    MatchingStep(List<TwinSet> sets, int[] vertices, boolean draws, int[] rivals, Walk walk) {
        this.vertices = vertices;
        this.draws = draws;
        this.walk = walk;
        matchings = new Matchings(sets, w -> walk.taken(rivals, w), naturals);
    }

    @Override
    public double extend(Rng rng) {
        double ways = naturals.approximately(matchings.count(walk.image));
        naturals.keepOnly(0, 0);
        if (ways > 0 && draws) {
            matchings.draw(walk.image, rng);
            for (int u : vertices) {
                walk.place(u, walk.image[u]);
            }
        }
        return ways;
    }
}
