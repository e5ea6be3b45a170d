package org.hopsbench.bench.algorithm;

/** What an algorithm does, which decides the studies that can measure it. */
public enum Role {
    ESTIMATOR,
    EXACT_COUNTER,
    MINER,
    EXTERNAL_COUNTER,
    EXTERNAL_MINER;

    /** A counter and a miner may have one name. */
    public boolean mines() {
        return this == MINER || this == EXTERNAL_MINER;
    }

    public boolean external() {
        return this == EXTERNAL_COUNTER || this == EXTERNAL_MINER;
    }
}
