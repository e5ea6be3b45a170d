package org.hopsbench.bench.study;

import java.time.Duration;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.hopsbench.core.Internal;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/**
 * The unit of work: one algorithm on one dataset with one set of settings, once.
 *
 * @param graph as the user wrote it, like {@code patterns}, which is empty where a study takes none
 * @param seed the same for all algorithms and settings, so that they start from the same roots
 * @param timed whether a clock affects its results, or its times are used. It is then warmed up and runs alone
 */
public record Cell(
        String study,
        String graph,
        String patterns,
        String algorithm,
        Settings settings,
        int repetition,
        long seed,
        boolean timed) {
    @Internal
    public Cell {}

    /** The setting's value in this cell, or else its default. */
    public <T> T get(Key<T> key) {
        return settings.get(key);
    }

    /** The value of a setting that limits nothing unless it is given. */
    @Internal
    public int limit(Key<Integer> key) {
        return settings.find(key).orElse(Integer.MAX_VALUE);
    }

    /** Zero unless the cell is timed. */
    public Duration warmUpTime() {
        return timed ? get(StudyKeys.WARM_UP) : Duration.ZERO;
    }

    /** For a warm-up: calls the action with 0, 1, 2 and so on, until the warm-up time is over. */
    public void rehearse(IntConsumer turn) {
        long end = System.nanoTime() + warmUpTime().toNanos();
        for (int number = 0; System.nanoTime() - end < 0; number++) {
            turn.accept(number);
        }
    }

    @Internal
    public int threads() {
        return get(StudyKeys.THREADS);
    }

    /** The file or dataset with the patterns' known counts, or empty. */
    @Internal
    public String counts() {
        return settings.find(StudyKeys.COUNTS).orElse("");
    }

    /** The names of all that it loads. */
    @Internal
    public List<String> data() {
        return Stream.of(graph, patterns, counts())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** A timed measurement on the same data, in the same repetition. */
    @Internal
    public Cell beside(String otherStudy, String otherAlgorithm, Settings otherSettings) {
        return new Cell(otherStudy, graph, patterns, otherAlgorithm, otherSettings, repetition, seed, true);
    }

    /** An exact answer on the same data, whose time is of no interest. Unless it depends on the seed, it serves all repetitions. */
    @Internal
    public Cell groundTruth(String otherStudy, String otherAlgorithm, Settings otherSettings, boolean seeded) {
        return new Cell(
                otherStudy,
                graph,
                patterns,
                otherAlgorithm,
                otherSettings,
                seeded ? repetition : 1,
                seeded ? seed : 0,
                false);
    }
}
