package org.hopsbench.mine.reafum;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hopsbench.internal.text.Numbers;

/** What {@link Reafum} found, and how the run went. Immutable. */
public final class ReafumResult {
    /** Why the run stopped. Whatever it was, the patterns are frequent, refined, and have their final supports. */
    public enum Ending {
        FINISHED,
        TIME_BUDGET,
        INSTANCE_BOUND,
        PATTERN_CAP
    }

    private final List<ApproximatePattern> patterns;
    private final Ending ending;
    private final List<Integer> representatives;
    private final int finished;
    private final int variations;
    private final Duration selectionTime;
    private final Duration miningTime;

    ReafumResult(
            List<ApproximatePattern> patterns,
            Ending ending,
            List<Integer> representatives,
            int finished,
            int variations,
            Duration selectionTime,
            Duration miningTime) {
        this.patterns = patterns;
        this.ending = ending;
        this.representatives = List.copyOf(representatives);
        this.finished = finished;
        this.variations = variations;
        this.selectionTime = selectionTime;
        this.miningTime = miningTime;
    }

    /** By number of edges, then of vertices, then by canonical form. */
    public List<ApproximatePattern> patterns() {
        return patterns;
    }

    public Ending ending() {
        return ending;
    }

    /** Their positions in the database, in the order of selection. Empty if time ran out before all were selected. */
    public List<Integer> representatives() {
        return representatives;
    }

    /** For a run that was cut short, how far it got, such as "in representative 3 of 30, after 12 patterns". */
    public Optional<String> progress() {
        if (ending == Ending.FINISHED) {
            return Optional.empty();
        }
        return Optional.of(
                representatives.isEmpty()
                        ? "while selecting the representatives, before any pattern"
                        : "in representative " + (finished + 1) + " of " + representatives.size() + ", after "
                                + Numbers.counted(patterns.size(), "pattern"));
    }

    /** How many of the representatives were mined to the end. */
    public int finishedRepresentatives() {
        return finished;
    }

    /** How many frequent patterns were dropped as instances of earlier ones. */
    public int variationsRemoved() {
        return variations;
    }

    public Duration selectionTime() {
        return selectionTime;
    }

    /** Growth, removal of variations and refinement. */
    public Duration miningTime() {
        return miningTime;
    }
}
