package org.hopsbench.count.chain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.hopsbench.core.Rng;
import org.hopsbench.count.plan.Anchors;

/** Places a vertex that closes a cycle on a free common neighbour of its anchors. */
final class IntersectionStep implements Step {
    private final int vertex;
    private final Anchors anchors;
    private final int[] rivals;
    private final Walk walk;
    private final IntArrayList candidates = new IntArrayList();

    IntersectionStep(int vertex, Anchors anchors, int[] rivals, Walk walk) {
        this.vertex = vertex;
        this.anchors = anchors;
        this.rivals = rivals;
        this.walk = walk;
    }

    @Override
    public double extend(Rng rng) {
        anchors.list(walk.image, candidates);
        int[] listed = candidates.elements();
        int free = 0;
        for (int i = 0; i < candidates.size(); i++) {
            if (!walk.taken(rivals, listed[i])) {
                listed[free++] = listed[i];
            }
        }
        if (free > 0) {
            walk.place(vertex, listed[rng.nextInt(free)]);
        }
        return free;
    }
}
