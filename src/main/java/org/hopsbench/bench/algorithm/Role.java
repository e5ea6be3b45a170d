package org.hopsbench.bench.algorithm;

import java.util.Map;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.ExactCounter;
import org.hopsbench.mine.Miner;

/** What an algorithm does, which decides the studies that can measure it. */
public enum Role {
    ESTIMATOR,
    EXACT_COUNTER,
    MINER,
    /** Its supports count graphs that only come close to a pattern. */
    APPROXIMATE_MINER,
    EXTERNAL_COUNTER,
    EXTERNAL_MINER,
    /** No algorithm, but a plug-in's kind of measurement. */
    STUDY;

    /** Of the algorithms that implement this interface. */
    public static Role of(Class<?> kind) {
        Role role = Map.<Class<?>, Role>of(
                        Estimator.class, ESTIMATOR, ExactCounter.class, EXACT_COUNTER, Miner.class, MINER)
                .get(kind);
        if (role == null) {
            throw new IllegalArgumentException(
                    "a study measures an Estimator, an ExactCounter or a Miner, not " + kind.getName());
        }
        return role;
    }

    /** Whether two providers of one name would be mistaken for each other. */
    boolean sharesNamesWith(Role other) {
        return mines() == other.mines() && (this == STUDY) == (other == STUDY);
    }

    /** A counter and a miner may have one name. */
    public boolean mines() {
        return this == MINER || this == APPROXIMATE_MINER || this == EXTERNAL_MINER;
    }

    public boolean external() {
        return this == EXTERNAL_COUNTER || this == EXTERNAL_MINER;
    }
}
