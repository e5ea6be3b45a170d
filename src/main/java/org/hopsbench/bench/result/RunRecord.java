package org.hopsbench.bench.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * The content of {@code run.json}. Its format is also that of the CSV files beside it.
 *
 * @param commit of the program that put the results together
 * @param measuredWith every distinct environment among the cells, which a resumed run may have several of
 * @param dataDigests by the name of each graph and pattern set that was present
 * @param plugins the digest of each plug-in and external program that took part, by name
 * @param javaOptions the system properties, assertions and agents of all cells
 * @param interleavedWith the run whose forks took turns with this one's, or empty
 * @param jobs the most cells that one process measured at once
 * @param rows of {@code measurements.csv}
 * @param rowsDigest that file's SHA-256; empty in a run of the first release
 * @param edited set by a user who has changed that file on purpose
 */
public record RunRecord(
        int format,
        String experiment,
        String scale,
        long seed,
        String commit,
        String finished,
        List<Environment> measuredWith,
        SortedMap<String, String> dataDigests,
        SortedMap<String, String> plugins,
        List<String> javaOptions,
        String interleavedWith,
        int jobs,
        int rows,
        String rowsDigest,
        boolean edited) {
    public static final int FORMAT = 1;

    private static final Map<String, Object> DEFAULTS = Map.of(
            "plugins",
            Map.of(),
            "java_options",
            List.of(),
            "interleaved_with",
            "",
            "jobs",
            1,
            "rows",
            0,
            "rows_digest",
            "",
            "edited",
            false);

    public static RunRecord read(Path file) {
        return Json.read(file, RunRecord.class, FORMAT, DEFAULTS, Json.RESULT_REMEDY);
    }
}
