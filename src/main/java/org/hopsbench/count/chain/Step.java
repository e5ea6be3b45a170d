package org.hopsbench.count.chain;

import org.hopsbench.core.Rng;

/** Extends one thread's partial map by one group of vertices. */
interface Step {
    /** Picks one extension uniformly and returns how many there were. */
    double extend(Rng rng);
}
