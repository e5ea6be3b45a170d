package org.hopsbench.mine;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.hopsbench.mine.shape.Shape;
import org.jspecify.annotations.Nullable;

/** What to mine, and with which means. Immutable. A value out of range throws {@link IllegalArgumentException}. */
public final class MiningOptions {
    /** The largest pattern that can be asked for. */
    public static final int MOST_VERTICES = Shape.MOST_VERTICES;

    private final Support support;
    private int maxVertices = 10;
    private int maxEdges = Integer.MAX_VALUE;
    private int maxPatterns = Integer.MAX_VALUE;
    private int samples = 10;
    private int threads = 1;
    private long seed = 1;
    private SpanningRule spanningRule = SpanningRule.WILSON;
    private @Nullable Duration time;

    private MiningOptions(Support support) {
        this.support = support;
    }

    /** Up to 10 vertices, 10 samples by Wilson's rule, seed 1, one thread, and no limit on time or patterns. */
    public static MiningOptions of(Support support) {
        return new MiningOptions(support);
    }

    public Support support() {
        return support;
    }

    public int maxVertices() {
        return maxVertices;
    }

    public int maxEdges() {
        return maxEdges;
    }

    public int maxPatterns() {
        return maxPatterns;
    }

    /** Spanning trees per graph or bag, or iterations per pattern and graph. */
    public int samples() {
        return samples;
    }

    public int threads() {
        return threads;
    }

    public long seed() {
        return seed;
    }

    public SpanningRule spanningRule() {
        return spanningRule;
    }

    /** The budget of the whole run, preparation included. */
    public Optional<Duration> time() {
        return Optional.ofNullable(time);
    }

    public MiningOptions withMaxVertices(int vertices) {
        return changed(copy -> copy.maxVertices = checked("maxVertices", vertices, MOST_VERTICES));
    }

    public MiningOptions withMaxEdges(int edges) {
        return changed(copy -> copy.maxEdges = checked("maxEdges", edges, Integer.MAX_VALUE));
    }

    public MiningOptions withMaxPatterns(int patterns) {
        return changed(copy -> copy.maxPatterns = checked("maxPatterns", patterns, Integer.MAX_VALUE));
    }

    public MiningOptions withSamples(int count) {
        return changed(copy -> copy.samples = checked("samples", count, Integer.MAX_VALUE));
    }

    public MiningOptions withThreads(int count) {
        return changed(copy -> copy.threads = checked("threads", count, Integer.MAX_VALUE));
    }

    public MiningOptions withSeed(long value) {
        return changed(copy -> copy.seed = value);
    }

    public MiningOptions withSpanningRule(SpanningRule rule) {
        return changed(copy -> copy.spanningRule = rule);
    }

    public MiningOptions withTime(Duration budget) {
        return changed(copy -> copy.time = budget);
    }

    private MiningOptions changed(Consumer<MiningOptions> change) {
        MiningOptions copy = new MiningOptions(support);
        copy.maxVertices = maxVertices;
        copy.maxEdges = maxEdges;
        copy.maxPatterns = maxPatterns;
        copy.samples = samples;
        copy.threads = threads;
        copy.seed = seed;
        copy.spanningRule = spanningRule;
        copy.time = time;
        change.accept(copy);
        return copy;
    }

    private static int checked(String name, int value, int most) {
        if (value < 1 || value > most) {
            throw new IllegalArgumentException(name + " is " + value + "; give 1 to " + most);
        }
        return value;
    }
}
