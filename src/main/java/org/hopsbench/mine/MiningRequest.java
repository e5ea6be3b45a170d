package org.hopsbench.mine;

import java.time.Duration;
import java.util.List;
import org.hopsbench.core.Internal;
import org.hopsbench.graph.Graph;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/**
 * A miner and its options, from the flags of a command or the settings of a cell. A key that is added to one of the lists
 * here becomes a flag of {@code hops mine} and a setting of the studies that take the list.
 */
@Internal
public record MiningRequest(Miner miner, MiningOptions options) {
    private static final MiningOptions USUAL = MiningOptions.of(Support.parse("10%"));

    public static final Key<Support> SUPPORT = Key.of(
                    "support", "10%|19", Support::parse, "The least share or number of graphs that hold a pattern.")
            .withDefault(USUAL.support());
    public static final Key<Integer> MAX_VERTICES = Key.integer(
                    "max-vertices", 1, MiningOptions.MOST_VERTICES, "The most vertices of a pattern.")
            .withDefault(USUAL.maxVertices());
    public static final Key<Integer> MAX_EDGES = Key.count("max-edges", "The most edges of a pattern.");
    public static final Key<Integer> SAMPLES = Key.count("samples", "Spanning trees of ps and bps, iterations of hops.")
            .withDefault(USUAL.samples());
    public static final Key<SpanningRule> SPANNING = Key.choice(
                    "spanning", List.of(SpanningRule.values()), "How ps and bps draw their trees.")
            .withDefault(USUAL.spanningRule());
    public static final Key<Duration> TIME = Key.duration("time", "Stop mining after this long, such as 30s.");
    public static final Key<Integer> MAX_PATTERNS = Key.count("max-patterns", "Stop after this many patterns.");

    /** Those that decide which patterns are frequent. */
    public static final List<Key<?>> TASK = List.of(SUPPORT, MAX_VERTICES, MAX_EDGES);

    /** Those that decide what a probabilistic miner draws. */
    public static final List<Key<?>> SAMPLING = List.of(SAMPLES, SPANNING);

    /** Those that cut a run short. */
    public static final List<Key<?>> LIMITS = List.of(TIME, MAX_PATTERNS);

    /** Throws {@link Settings.Fault} for a bad value, as {@link #options} does. */
    public static MiningRequest of(Miner miner, Settings settings, long seed, int threads) {
        return new MiningRequest(miner.configured(settings), options(settings, seed, threads));
    }

    public static MiningOptions options(Settings settings, long seed, int threads) {
        MiningOptions options = MiningOptions.of(settings.get(SUPPORT))
                .withMaxVertices(settings.get(MAX_VERTICES))
                .withMaxEdges(settings.find(MAX_EDGES).orElse(USUAL.maxEdges()))
                .withMaxPatterns(settings.find(MAX_PATTERNS).orElse(USUAL.maxPatterns()))
                .withSamples(settings.get(SAMPLES))
                .withSpanningRule(settings.get(SPANNING))
                .withThreads(threads)
                .withSeed(seed);
        return settings.find(TIME).map(options::withTime).orElse(options);
    }

    public MiningResult mine(List<Graph> database) {
        return miner.mine(database, options);
    }
}
