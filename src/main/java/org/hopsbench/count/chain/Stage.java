package org.hopsbench.count.chain;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hopsbench.count.Query;
import org.hopsbench.count.plan.Anchors;
import org.hopsbench.count.plan.Rivalry;
import org.hopsbench.count.plan.TwinSet;

/** One group of a {@link Chain}, with what is known about it before sampling. Immutable. */
final class Stage {
    private final Query query;
    private final int[] vertices;
    private final List<TwinSet> sets;
    private final Anchors anchors;
    private final boolean matched;
    /** The earlier vertices whose images may be among this group's candidates. */
    private final int[] rivals;
    /** Those of them that are not always among them. */
    private final int[] uncertain;

    Stage(Query query, IntList group, boolean matched, BitSet placed) {
        this.query = query;
        this.matched = matched;
        vertices = group.toIntArray();
        sets = TwinSet.of(query, group, placed::get);
        anchors = sets.get(0).anchors();
        rivals = placed.stream()
                .filter(r -> sets.stream()
                        .anyMatch(set -> Rivalry.possible(query, set.vertices().getInt(0), r, placed::get)))
                .toArray();
        uncertain = Arrays.stream(rivals)
                .filter(r -> !isBlock() || !Rivalry.certain(query, anchors.arc(0), r))
                .toArray();
    }

    int[] vertices() {
        return vertices;
    }

    int[] rivals() {
        return rivals;
    }

    int anchor() {
        return anchors.arc(0).tail();
    }

    /** Whether the stage draws nothing and its number of ways follows from its anchor's image alone. */
    boolean isFactor(BitSet needed) {
        return isBlock() && uncertain.length == 0 && !draws(needed);
    }

    /** Marks the earlier vertices whose images this stage reads, given those that later stages read. */
    void markInputs(BitSet needed) {
        if (!isFactor(needed)) {
            Arrays.stream(rivals).forEach(needed::set);
        }
        for (TwinSet set : sets) {
            for (int a = 0; a < set.anchors().size(); a++) {
                needed.set(set.anchors().arc(a).tail());
            }
        }
    }

    Step step(Walk walk, BitSet needed) {
        if (isBlock()) {
            return new BlockStep(query, anchors.arc(0), vertices, draws(needed), rivals, uncertain, walk);
        }
        if (anchors.size() == 0 && !matched) {
            return new RangeStep(vertices[0], query.candidates(vertices[0]), rivals, walk);
        }
        return matched
                ? new MatchingStep(sets, vertices, draws(needed), rivals, walk)
                : new IntersectionStep(vertices[0], anchors, rivals, walk);
    }

    private boolean isBlock() {
        return !matched && anchors.size() == 1;
    }

    private boolean draws(BitSet needed) {
        return Arrays.stream(vertices).anyMatch(needed::get);
    }
}
