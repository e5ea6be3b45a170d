package org.hopsbench.bench.definition;

import java.util.Locale;

/** How much of an experiment to run. A measure's own settings are the standard ones. */
public enum Scale {
    SMOKE,
    STANDARD,
    PAPER;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
