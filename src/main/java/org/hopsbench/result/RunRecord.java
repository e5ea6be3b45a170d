package org.hopsbench.result;

import java.util.List;
import java.util.SortedMap;

/**
 * The content of {@code run.json}. Its format is also that of the CSV files beside it.
 *
 * @param commit of the program that put the results together
 * @param measuredWith every distinct environment among the cells, which a resumed run may have several of
 * @param dataDigests by the name of each graph and pattern set that was present
 */
public record RunRecord(
        int format,
        String experiment,
        String scale,
        long seed,
        String commit,
        String finished,
        List<Environment> measuredWith,
        SortedMap<String, String> dataDigests) {
    public static final int FORMAT = 1;
}
