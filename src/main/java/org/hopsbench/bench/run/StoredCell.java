package org.hopsbench.bench.run;

/**
 * A cell's outcome as a run stores it.
 *
 * @param seconds of the whole fork, with its start, loading and warm-up
 * @param jobs how many cells the process measured at once
 * @param finished false if the cell or its pacer ended badly, which more memory or a quieter machine may cure
 */
record StoredCell(int format, Outcome outcome, double seconds, int jobs, boolean finished) {
    static final int FORMAT = 1;
}
