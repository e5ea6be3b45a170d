package org.hopsbench.bench.study;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.hopsbench.core.Rng;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.setting.Settings;

/**
 * The unit of work: one algorithm on one dataset with one set of parameters, once.
 *
 * @param graph as the user wrote it, like {@code patterns}, which is empty where a study takes none
 * @param seed the same for all algorithms and parameters, so that they start from the same roots
 */
public record Cell(
        String study, String graph, String patterns, String algorithm, Settings settings, int repetition, long seed) {
    /** The file or dataset with the patterns' known counts, or empty. */
    public String counts() {
        return settings.values().getOrDefault("counts", "");
    }

    /** The names of all that it loads. */
    public List<String> data() {
        return Stream.of(graph, patterns, counts())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public Cell with(String otherAlgorithm, Settings otherSettings) {
        return new Cell(study, graph, patterns, otherAlgorithm, otherSettings, repetition, seed);
    }

    /** Another measurement on the same data, in the same repetition. */
    public Cell with(String otherStudy, String otherAlgorithm, Settings otherSettings) {
        return new Cell(otherStudy, graph, patterns, otherAlgorithm, otherSettings, repetition, seed);
    }

    public int threads() {
        return (int) settings.whole("threads", 1, 1, Workers.MOST_THREADS);
    }

    public Duration warmUpTime() {
        return settings.duration("warm-up", "1s");
    }

    public boolean directed() {
        return settings.flag("directed", false);
    }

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
