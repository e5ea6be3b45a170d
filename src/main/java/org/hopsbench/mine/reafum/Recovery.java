package org.hopsbench.mine.reafum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.graph.Graph;

/**
 * How close mined patterns come to planted ones, by exact edit distance. A mean over nothing is NaN.
 *
 * @param recovered planted patterns with a mined one within the allowed edits
 * @param identical planted patterns that were mined as they are
 * @param others mined patterns that are not within the allowed edits of any planted one
 * @param distance the mean distance from a recovered planted pattern to the nearest mined one
 */
public record Recovery(int planted, int recovered, int identical, int others, double distance) {
    /** Throws {@link DeadlineException} when time is up. */
    public static Recovery of(List<Graph> planted, List<Graph> mined, int edits, Deadline deadline) {
        int[] fromMined = GraphDistances.toNearest(mined, planted, edits, deadline);
        List<Graph> close = IntStream.range(0, mined.size())
                .filter(i -> fromMined[i] <= edits)
                .mapToObj(mined::get)
                .toList();
        int[] fromPlanted = Arrays.stream(GraphDistances.toNearest(planted, close, edits, deadline))
                .filter(distance -> distance <= edits)
                .toArray();
        return new Recovery(
                planted.size(),
                fromPlanted.length,
                (int) Arrays.stream(fromPlanted)
                        .filter(distance -> distance == 0)
                        .count(),
                mined.size() - close.size(),
                Arrays.stream(fromPlanted).average().orElse(Double.NaN));
    }

    /**
     * The paper's measure: the mean distance from a mined pattern to the nearest planted one. It has to solve unrelated
     * pairs, which takes long beyond a dozen vertices. Throws {@link DeadlineException} when time is up.
     */
    public static double meanDistanceToPlanted(List<Graph> planted, List<Graph> mined, Deadline deadline) {
        return planted.isEmpty()
                ? Double.NaN
                : Arrays.stream(GraphDistances.toNearest(mined, planted, GraphDistances.FAR, deadline))
                        .average()
                        .orElse(Double.NaN);
    }
}
