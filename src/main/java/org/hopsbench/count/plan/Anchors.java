package org.hopsbench.count.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.hopsbench.count.Arc;
import org.hopsbench.count.Query;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/** The edges that tie a pattern vertex to the vertices placed before it. Immutable. */
public final class Anchors {
    private final Graph graph;
    private final long range;
    private final Arc[] arcs;

    public Anchors(Query query, int vertex, IntPredicate placed) {
        graph = query.graph();
        range = query.candidates(vertex);
        arcs = query.arcsInto(vertex, placed).toArray(Arc[]::new);
    }

    public int size() {
        return arcs.length;
    }

    public Arc arc(int index) {
        return arcs[index];
    }

    /** Whether both always have the same candidates. */
    boolean sameAs(Anchors other) {
        return range == other.range
                && arcs.length == other.arcs.length
                && Arrays.stream(arcs).allMatch(arc -> Arrays.stream(other.arcs).anyMatch(arc::isTwinOf));
    }

    /** Lists, in ascending order, the graph vertices that fit all anchors. Some of them may be in use. */
    public void list(int[] image, IntArrayList candidates) {
        candidates.clear();
        if (arcs.length == 0) {
            for (int w = Slice.from(range); w < Slice.to(range); w++) {
                candidates.add(w);
            }
            return;
        }
        int narrowest = 0;
        long block = arcs[0].candidates(image[arcs[0].tail()]);
        for (int a = 1; a < arcs.length; a++) {
            long other = arcs[a].candidates(image[arcs[a].tail()]);
            if (Slice.length(other) < Slice.length(block)) {
                narrowest = a;
                block = other;
            }
        }
        for (int i = Slice.from(block); i < Slice.to(block); i++) {
            int w = graph.neighbourAt(i);
            if (arcs.length == 1 || fitsOthers(narrowest, image, w)) {
                candidates.add(w);
            }
        }
    }

    private boolean fitsOthers(int known, int[] image, int w) {
        for (int a = 0; a < arcs.length; a++) {
            if (a != known && !arcs[a].joins(image[arcs[a].tail()], w)) {
                return false;
            }
        }
        return true;
    }
}
