package org.hopsbench.bench.compare;

import java.util.Locale;

/** What became of a metric from the old run to the new. */
public enum Verdict {
    WORSE,
    BETTER,
    SAME,
    INCONCLUSIVE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
