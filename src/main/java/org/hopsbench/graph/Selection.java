package org.hopsbench.graph;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.hopsbench.core.Internal;

/**
 * The arcs of a graph that fit one arc of a pattern.
 *
 * @param tailName a name that all tails have, or {@link LabelIndex#ANY}
 * @param relations lists of an {@link ArcIndex}'s relations, without repeats; an arc must be in one relation of each list
 * @param filtersHeads false if the relations lead only to the heads anyway
 */
@Internal
public record Selection(VertexSet tails, int tailName, List<IntList> relations, VertexSet heads, boolean filtersHeads) {
    /** Whether each tail's arcs are one stretch of the index as it is. */
    boolean isStretch() {
        return relations.size() == 1 && relations.get(0).size() <= 1 && !(filtersHeads && heads.hasGaps());
    }
}
