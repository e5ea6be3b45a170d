package org.hopsbench.count.chain;

import org.hopsbench.core.Rng;
import org.hopsbench.graph.Slice;

/** Places a vertex that has no placed neighbour on any free graph vertex of its label and value. */
final class RangeStep implements Step {
    private final int vertex;
    private final long range;
    private final int[] rivals;
    private final Walk walk;

    RangeStep(int vertex, long range, int[] rivals, Walk walk) {
        this.vertex = vertex;
        this.range = range;
        this.rivals = rivals;
        this.walk = walk;
    }

    @Override
    public double extend(Rng rng) {
        int free = Slice.length(range);
        for (int r : rivals) {
            free -= Slice.contains(range, walk.image[r]) ? 1 : 0;
        }
        while (free > 0) {
            int w = Slice.from(range) + rng.nextInt(Slice.length(range));
            if (!walk.taken(rivals, w)) {
                walk.place(vertex, w);
                break;
            }
        }
        return free;
    }
}
