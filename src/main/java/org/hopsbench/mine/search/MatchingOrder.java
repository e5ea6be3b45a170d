package org.hopsbench.mine.search;

import java.util.Arrays;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Shape;

/** The order in which a search places a pattern's vertices, and what each step has to check. Arrays go by step. */
final class MatchingOrder {
    final int[] vertex;
    /** The earlier step among whose image's neighbours this one chooses, and the kind of that arc. */
    final int[] anchor;

    final int[] kind;
    /** The bits that an image must have. */
    final long[] need;
    /** The last earlier step whose branch can be exchanged with this one's, or -1. Their images must ascend. */
    final int[] twin;

    final int[] twinsAfter;
    /** Pairs of an earlier step and the kind of arc that must lead to its image, besides the anchor. */
    final int[][] closing;

    /** Starts at the root and goes on with the vertex that closes most cycles or is rarest. Leaves come last. */
    MatchingOrder(Shape shape, FlatGraph pattern, int root, double[] rarity, long[] needs) {
        int n = pattern.vertices();
        vertex = new int[n];
        anchor = new int[n];
        kind = new int[n];
        need = new long[n];
        twin = new int[n];
        twinsAfter = new int[n];
        closing = new int[n][];
        int[] step = new int[n];
        Arrays.fill(step, -1);
        int[] placedNeighbours = new int[n];
        for (int i = 0; i < n; i++) {
            int u = i == 0 ? root : next(pattern, rarity, step, placedNeighbours);
            vertex[i] = u;
            step[u] = i;
            need[i] = needs[u];
            closing[i] = new int[2 * Math.max(0, placedNeighbours[u] - 1)];
            link(pattern, i, step, placedNeighbours);
            twin[i] = -1;
            for (int j = 1; j < i; j++) {
                if (anchor[j] == anchor[i] && shape.orbit(vertex[j]) == shape.orbit(u)) {
                    twin[i] = j;
                    twinsAfter[j]++;
                }
            }
        }
    }

    private void link(FlatGraph pattern, int i, int[] step, int[] placedNeighbours) {
        int u = vertex[i];
        // The neighbour with the fewest arcs tends to have the image with the fewest.
        int from = -1;
        for (int arc = pattern.start[u]; arc < pattern.start[u + 1]; arc++) {
            int w = pattern.head[arc];
            placedNeighbours[w]++;
            if (step[w] >= 0 && (from < 0 || pattern.degree(w) < pattern.degree(from))) {
                from = w;
            }
        }
        int closed = 0;
        for (int arc = pattern.start[u]; arc < pattern.start[u + 1]; arc++) {
            int w = pattern.head[arc];
            if (w == from) {
                anchor[i] = step[w];
                kind[i] = pattern.kindBack(u, arc);
            } else if (step[w] >= 0) {
                closing[i][closed++] = step[w];
                closing[i][closed++] = pattern.kind[arc];
            }
        }
    }

    private static int next(FlatGraph pattern, double[] rarity, int[] step, int[] placedNeighbours) {
        int best = -1;
        int bestUrgency = -1;
        for (int u = 0; u < step.length; u++) {
            if (step[u] < 0 && placedNeighbours[u] > 0) {
                int urgency = pattern.degree(u) == 1 ? 0 : placedNeighbours[u];
                if (urgency > bestUrgency || (urgency == bestUrgency && rarity[u] < rarity[best])) {
                    best = u;
                    bestUrgency = urgency;
                }
            }
        }
        return best;
    }
}
