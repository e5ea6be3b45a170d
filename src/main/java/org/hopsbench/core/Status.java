package org.hopsbench.core;

import java.util.Locale;

/** How a count or a measurement ended. */
public enum Status {
    OK,
    /** No iteration succeeded. The estimate is 0, which proves nothing. */
    NONE_FOUND,
    TIMEOUT,
    OUT_OF_MEMORY,
    FAILED,
    /** The algorithm does not take this kind of pattern. */
    UNSUPPORTED,
    /** The dataset is not on this machine. */
    NO_DATA;

    /** The spelling in result files, such as {@code none-found}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
