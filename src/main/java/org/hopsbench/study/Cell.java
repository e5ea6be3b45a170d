package org.hopsbench.study;

import org.hopsbench.core.Rng;
import org.hopsbench.support.Settings;

/**
 * The unit of work: one algorithm on one dataset with one set of parameters, once.
 *
 * @param graph as the user wrote it, like {@code patterns}, which is empty where a study takes none
 * @param seed the same for all algorithms and parameters, so that they start from the same roots
 */
public record Cell(
        String study, String graph, String patterns, String algorithm, Settings settings, int repetition, long seed) {
    public static Cell of(
            String study,
            String graph,
            String patterns,
            String algorithm,
            Settings settings,
            int repetition,
            long runSeed) {
        return new Cell(
                study,
                graph,
                patterns,
                algorithm,
                settings,
                repetition,
                Rng.derive(runSeed, graph + "\n" + patterns + "\n" + repetition));
    }
}
