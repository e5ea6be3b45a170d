package org.hopsbench.count.guided;

import java.util.List;
import org.hopsbench.core.Rng;
import org.hopsbench.count.Observer;
import org.hopsbench.count.Query;
import org.hopsbench.count.Sampler;

/** All that an iteration needs. Threads may share it. */
record BeamPlan(Query query, List<OrderedVertex> levels, List<Leaves.Group> leaves, int width) {
    BeamPlan withWidth(int value) {
        return new BeamPlan(query, levels, leaves, value);
    }

    Beam beam(Effort effort) {
        return new Beam(query, levels.toArray(OrderedVertex[]::new), leaves, width, effort);
    }

    /** An iteration that left nothing to chance is not run again: all others would be the same. */
    Sampler sampler(Effort effort) {
        Beam beam = beam(effort);
        return new Sampler() {
            private double last;
            private boolean settled;

            @Override
            public double sample(Rng rng) {
                if (!settled) {
                    last = beam.sample(rng);
                    settled = beam.wasExact();
                }
                return last;
            }

            @Override
            public double sample(Rng rng, Observer observer) {
                return beam.sample(rng, observer);
            }

            @Override
            public int exponent() {
                return beam.exponent();
            }
        };
    }
}
