package org.hopsbench.bench.run;

/**
 * A cell's outcome as a run stores it.
 *
 * @param seconds of the whole fork, with its start, loading and warm-up
 * @param jobs how many timed cells the process measured at once
 * @param finished false if the cell or one of its inputs ended badly, which more memory or a quieter machine may cure
 */
record StoredCell(int format, Outcome outcome, double seconds, int jobs, boolean finished) {
    static final int FORMAT = 1;
}
