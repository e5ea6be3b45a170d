package org.hopsbench.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Both directions of every edge, each vertex's arcs sorted by edge label and then by neighbour, without repeats. */
final class Adjacency {
    private static final int FEW_ARCS = 16;

    final int[] offsets;
    final int[] neighbours;
    final int maxDegree;

    /** Null when all edges have the same label, which saves half the memory of a large plain graph. */
    final int @Nullable [] labels;

    /** Takes edges as pairs of input positions, with a label each unless there is only one label. */
    Adjacency(Vertices vertices, Ends ends, int @Nullable [] edgeLabels) {
        int n = vertices.label.length;
        int[] renumbered = vertices.byInput();
        offsets = new int[n + 1];
        for (int p = 0; p < ends.pieces(); p++) {
            int[] piece = ends.piece(p);
            for (int i = 0, length = ends.length(p); i < length; i++) {
                offsets[renumbered[piece[i]] + 1]++;
            }
        }
        for (int v = 0; v < n; v++) {
            offsets[v + 1] += offsets[v];
        }
        int[] next = Arrays.copyOf(offsets, n);
        int[] heads = new int[ends.size()];
        int[] arcLabels = edgeLabels == null ? null : new int[heads.length];
        for (int p = 0, before = 0; p < ends.pieces(); before += ends.length(p++)) {
            int[] piece = ends.piece(p);
            for (int i = 0, length = ends.length(p); i < length; i++) {
                int position = next[renumbered[piece[i]]]++;
                heads[position] = renumbered[piece[i ^ 1]];
                if (arcLabels != null && edgeLabels != null) {
                    arcLabels[position] = edgeLabels[(before + i) / 2];
                }
            }
        }
        int kept = 0;
        int longest = 0;
        for (int v = 0; v < n; v++) {
            int from = offsets[v];
            offsets[v] = kept;
            kept = arcLabels == null
                    ? compact(heads, from, next[v], kept)
                    : compact(heads, arcLabels, from, next[v], kept);
            longest = Math.max(longest, kept - offsets[v]);
        }
        maxDegree = longest;
        offsets[n] = kept;
        neighbours = trimmed(heads, kept);
        labels = arcLabels == null ? null : trimmed(arcLabels, kept);
    }

    /** Takes arcs that are in order already. */
    Adjacency(int[] offsets, int[] neighbours, int @Nullable [] labels) {
        this.offsets = offsets;
        this.neighbours = neighbours;
        this.labels = labels;
        maxDegree = IntStream.range(1, offsets.length)
                .map(v -> offsets[v] - offsets[v - 1])
                .max()
                .orElse(0);
    }

    int labelAt(int position) {
        return labels == null ? 0 : labels[position];
    }

    /** False without vertices. */
    boolean isConnected() {
        int n = offsets.length - 1;
        if (n == 0) {
            return false;
        }
        BitSet seen = new BitSet();
        IntArrayList queue = IntArrayList.of(0);
        seen.set(0);
        for (int i = 0; i < queue.size(); i++) {
            int v = queue.getInt(i);
            for (int at = offsets[v]; at < offsets[v + 1]; at++) {
                if (!seen.get(neighbours[at])) {
                    seen.set(neighbours[at]);
                    queue.add(neighbours[at]);
                }
            }
        }
        return queue.size() == n;
    }

    static int[] trimmed(int[] array, int length) {
        return length == array.length ? array : Arrays.copyOf(array, length);
    }

    /** Most vertices have a few arcs, for which the library's sort costs more to compile than it saves. */
    private static void sort(int[] heads, int from, int to) {
        if (to - from > FEW_ARCS) {
            Arrays.sort(heads, from, to);
            return;
        }
        for (int i = from + 1; i < to; i++) {
            int head = heads[i];
            int at = i;
            for (; at > from && heads[at - 1] > head; at--) {
                heads[at] = heads[at - 1];
            }
            heads[at] = head;
        }
    }

    /** Sorts one vertex's arcs and moves them down to {@code target} without repeats. Returns their new end. */
    private static int compact(int[] heads, int from, int to, int target) {
        sort(heads, from, to);
        int end = target;
        for (int i = from; i < to; i++) {
            if (end == target || heads[i] != heads[end - 1]) {
                heads[end++] = heads[i];
            }
        }
        return end;
    }

    private static int compact(int[] heads, int[] labels, int from, int to, int target) {
        long[] arcs = new long[to - from];
        for (int i = 0; i < arcs.length; i++) {
            arcs[i] = Slice.of(heads[from + i], labels[from + i]);
        }
        Arrays.sort(arcs);
        int kept = 0;
        for (int i = 0; i < arcs.length; i++) {
            // Of repeats the last is kept: the empty label sorts first, so a stated label wins.
            if (i + 1 == arcs.length || Slice.from(arcs[i]) != Slice.from(arcs[i + 1])) {
                arcs[kept++] = Long.rotateLeft(arcs[i], 32);
            }
        }
        Arrays.sort(arcs, 0, kept);
        for (int i = 0; i < kept; i++) {
            labels[target + i] = Slice.from(arcs[i]);
            heads[target + i] = Slice.to(arcs[i]);
        }
        return target + kept;
    }
}
