package org.hopsbench.mine;

import java.util.List;
import java.util.Optional;
import org.hopsbench.core.Internal;
import org.hopsbench.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The patterns that a miner found, and how it ended. Immutable. */
public final class MiningResult {
    /** Why a miner stopped. */
    public enum Ending {
        FINISHED,
        /** The patterns so far are sound. They include all that the miner would find with fewer edges than the last. */
        TIME_BUDGET,
        /** There are more patterns than were asked for. Those reported are as after {@link #TIME_BUDGET}. */
        PATTERN_CAP
    }

    private final List<FrequentPattern> patterns;
    private final Ending ending;
    private final @Nullable Cutoff cutoff;

    /**
     * What cut a run short.
     *
     * @param limit the name of a setting
     * @param progress how far the run got, such as "after 12 patterns"
     */
    @Internal
    public record Cutoff(String limit, String progress) {}

    public MiningResult(List<? extends FrequentPattern> patterns, Ending ending) {
        this(patterns, ending, null);
    }

    /** For a miner that does not go level by level, or has a limit of its own. */
    @Internal
    public MiningResult(List<? extends FrequentPattern> patterns, Ending ending, @Nullable Cutoff cutoff) {
        this.cutoff = cutoff;
        this.patterns = List.copyOf(patterns);
        this.ending = ending;
    }

    /** By number of edges, then of vertices, then by canonical form. */
    public List<FrequentPattern> patterns() {
        return patterns;
    }

    public Ending ending() {
        return ending;
    }

    /** Empty if the run finished. */
    @Internal
    public Optional<Cutoff> cutoff() {
        if (cutoff != null || ending == Ending.FINISHED) {
            return Optional.ofNullable(cutoff);
        }
        int edges = patterns.isEmpty() ? 0 : patterns.get(patterns.size() - 1).edgeCount();
        return Optional.of(new Cutoff(
                (ending == Ending.TIME_BUDGET ? MiningRequest.TIME : MiningRequest.MAX_PATTERNS).name(),
                "after " + Numbers.counted(patterns.size(), "pattern") + ": all of them are frequent, but some with "
                        + edges + " or more edges may be missing"));
    }
}
