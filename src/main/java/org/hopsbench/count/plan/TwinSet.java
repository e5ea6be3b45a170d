package org.hopsbench.count.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.hopsbench.count.Query;

/** Pattern vertices that have the same anchors, and therefore the same candidates. */
public record TwinSet(IntList vertices, Anchors anchors) {
    /** Sorts pairwise non-adjacent vertices into sets of twins, in order of first appearance. */
    public static List<TwinSet> of(Query query, IntList vertices, IntPredicate placed) {
        List<TwinSet> sets = new ArrayList<>();
        for (int u : vertices) {
            Anchors anchors = new Anchors(query, u, placed);
            sets.stream()
                    .filter(set -> set.anchors.sameAs(anchors))
                    .findFirst()
                    .ifPresentOrElse(
                            set -> set.vertices.add(u), () -> sets.add(new TwinSet(IntArrayList.of(u), anchors)));
        }
        return sets;
    }

    public int size() {
        return vertices.size();
    }
}
