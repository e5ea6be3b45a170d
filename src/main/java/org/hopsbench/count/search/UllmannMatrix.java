package org.hopsbench.count.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hopsbench.core.Deadline;
import org.hopsbench.count.Arc;
import org.hopsbench.count.Query;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/**
 * Ullmann's matrix of possible images, a row per pattern vertex.
 *
 * <p>A row is a sparse set: its live images are a prefix of a permutation. Removal is a swap, and backtracking only
 * restores the lengths. Not thread-safe.
 */
final class UllmannMatrix {
    private final Query query;
    private final Graph graph;
    private final Deadline deadline;
    private final Deadline.Poller poller;
    private final Arc[][] out;
    private final Arc[][] back;
    private final int[] offset;
    private final int[][] images;
    private final int[][] position;
    private final int[] size;
    private final IntArrayList changed = new IntArrayList();
    private final boolean[] queued;

    /** Starts from the images with the right label, value and degree. */
    UllmannMatrix(Query query, Deadline deadline) {
        this.query = query;
        this.deadline = deadline;
        graph = query.graph();
        poller = deadline.poller();
        int k = query.size();
        out = IntStream.range(0, k)
                .mapToObj(u -> query.arcs(u).toArray(Arc[]::new))
                .toArray(Arc[][]::new);
        back = Arrays.stream(out)
                .map(arcs -> Arrays.stream(arcs).map(query::reverse).toArray(Arc[]::new))
                .toArray(Arc[][]::new);
        offset = IntStream.range(0, k).map(u -> Slice.from(query.candidates(u))).toArray();
        images = new int[k][];
        position = new int[k][];
        size = new int[k];
        queued = new boolean[k];
        for (int u = 0; u < k; u++) {
            images[u] =
                    IntStream.range(offset[u], Slice.to(query.candidates(u))).toArray();
            position[u] = IntStream.range(0, images[u].length).toArray();
            size[u] = images[u].length;
            for (int i = size[u] - 1; i >= 0 && query.injective(); i--) {
                if (graph.degree(images[u][i]) < out[u].length) {
                    moveTo(u, images[u][i], --size[u]);
                }
            }
            deadline.check();
        }
    }

    UllmannMatrix(UllmannMatrix other) {
        query = other.query;
        graph = other.graph;
        deadline = other.deadline;
        poller = deadline.poller();
        out = other.out;
        back = other.back;
        offset = other.offset;
        images = Arrays.stream(other.images).map(int[]::clone).toArray(int[][]::new);
        position = Arrays.stream(other.position).map(int[]::clone).toArray(int[][]::new);
        size = other.size.clone();
        queued = new boolean[size.length];
    }

    /** Returns false if a row runs empty. */
    boolean refineAll() {
        IntStream.range(0, size.length).forEach(this::enqueue);
        return refine();
    }

    /** Leaves u the one image w, takes w from the other rows, and refines. Returns false if a row runs empty. */
    boolean assign(int u, int w) {
        if (size[u] > 1) {
            moveTo(u, w, 0);
            size[u] = 1;
            enqueue(u);
        }
        for (int other = 0; other < size.length && query.injective(); other++) {
            if (other != u && Slice.contains(query.candidates(other), w) && contains(other, w)) {
                moveTo(other, w, --size[other]);
                enqueue(other);
            }
        }
        poller.spend(size.length);
        return refine();
    }

    int smallestRow(boolean[] excluded) {
        int best = -1;
        for (int u = 0; u < size.length; u++) {
            if (!excluded[u] && (best < 0 || size[u] < size[best])) {
                best = u;
            }
        }
        return best;
    }

    void list(int u, IntArrayList row) {
        row.clear();
        row.addElements(0, images[u], 0, size[u]);
    }

    void save(int[] sizes) {
        System.arraycopy(size, 0, sizes, 0, size.length);
    }

    void restore(int[] sizes) {
        System.arraycopy(sizes, 0, size, 0, size.length);
    }

    private boolean refine() {
        boolean alive = true;
        while (!changed.isEmpty()) {
            int x = takeShortest();
            queued[x] = false;
            alive &= size[x] > 0;
            for (int a = 0; alive && a < out[x].length; a++) {
                int u = out[x][a].head();
                int before = size[u];
                // Either way gives the same row; work from the shorter one.
                size[u] = size[x] < before ? keepReached(out[x][a]) : keepSupported(back[x][a]);
                alive = size[u] > 0;
                if (size[u] < before) {
                    enqueue(u);
                }
            }
        }
        return alive;
    }

    /** A short row shortens its neighbours' rows cheaply, which spares passes over long ones. */
    private int takeShortest() {
        int best = 0;
        for (int i = 1; i < changed.size(); i++) {
            best = size[changed.getInt(i)] < size[changed.getInt(best)] ? i : best;
        }
        int row = changed.set(best, changed.topInt());
        changed.popInt();
        return row;
    }

    /** Moves the head's images that an image of the tail reaches to the front of the row, and counts them. */
    private int keepReached(Arc arc) {
        int u = arc.head();
        int kept = 0;
        for (int i = 0; i < size[arc.tail()] && kept < size[u]; i++) {
            long block = arc.candidates(images[arc.tail()][i]);
            poller.spend(Slice.length(block) + 1);
            for (int j = Slice.from(block); j < Slice.to(block); j++) {
                int w = graph.neighbourAt(j);
                int at = position[u][w - offset[u]];
                if (at >= kept && at < size[u]) {
                    moveTo(u, w, kept++);
                }
            }
        }
        return kept;
    }

    /** Moves the tail's images that reach no image of the head out of the row, and counts the rest. */
    private int keepSupported(Arc arc) {
        int u = arc.tail();
        int kept = size[u];
        for (int i = kept - 1; i >= 0; i--) {
            int w = images[u][i];
            long block = arc.candidates(w);
            int j = Slice.from(block);
            while (j < Slice.to(block) && !contains(arc.head(), graph.neighbourAt(j))) {
                j++;
            }
            poller.spend(j - Slice.from(block) + 1);
            if (j == Slice.to(block)) {
                moveTo(u, w, --kept);
            }
        }
        return kept;
    }

    private boolean contains(int u, int w) {
        return position[u][w - offset[u]] < size[u];
    }

    private void moveTo(int u, int w, int target) {
        int from = position[u][w - offset[u]];
        int displaced = images[u][target];
        images[u][from] = displaced;
        position[u][displaced - offset[u]] = from;
        images[u][target] = w;
        position[u][w - offset[u]] = target;
    }

    private void enqueue(int u) {
        if (!queued[u]) {
            queued[u] = true;
            changed.add(u);
        }
    }
}
