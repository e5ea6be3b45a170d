package org.hopsbench.feature;

import java.util.List;
import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Graph;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/**
 * How graphs are to be embedded, from the flags of {@code hops embed} and {@code hops similar}.
 *
 * @param sketchSize 0 for whole vectors
 */
public record FeatureRequest(Strategy strategy, int sketchSize, int threads) {
    public static final Key<Integer> NEIGHBOURS = Key.count(
                    "neighbours", "How many nearest neighbours each query gets.")
            .withDefault(10);

    private static final Key<Integer> SKETCH = Key.integer(
            "sketch", 1, MinHash.MOST_ORDERS, "Use min-hash sketches of this size in place of whole vectors.");
    private static final Key<Strategy> STRATEGY = Key.choice(
                    "strategy", List.of(Strategy.values()), "The order of tests for whole vectors.")
            .withDefault(Strategy.GREEDY);

    public static final List<Key<?>> KEYS = List.of(SKETCH, STRATEGY);

    /** Throws {@link Settings.Fault} if the settings do not go together. */
    public static FeatureRequest of(Settings settings, int threads) {
        if (settings.has(SKETCH) && settings.has(STRATEGY)) {
            throw SKETCH.fault("sketch has its own order of tests; drop --strategy or --sketch");
        }
        return new FeatureRequest(settings.get(STRATEGY), settings.find(SKETCH).orElse(0), threads);
    }

    public Embedder.Outcome<Bits> vectors(FeatureSet features, List<Graph> graphs) {
        return Embedder.of(features, graphs, threads, Deadline.NONE).vectors(strategy);
    }

    public Embedder.Outcome<int[]> sketches(FeatureSet features, List<Graph> graphs) {
        return Embedder.of(features, graphs, threads, Deadline.NONE).cheapestSketches(sketchSize);
    }
}
