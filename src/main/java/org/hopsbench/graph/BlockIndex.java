package org.hopsbench.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * Finds a vertex's neighbours of one kind, a kind being a pair of edge label and neighbour label.
 *
 * <p>With few kinds a table of all vertices by all kinds answers with one read. Where that table would outgrow a
 * constant times the graph, each vertex lists only the kinds it has and a binary search finds one. Either way the
 * memory is O(n + m).
 */
final class BlockIndex extends Blocks {
    private static final int TABLE_ENTRIES_PER_ELEMENT = 4;

    /** Edge label and vertex label of each kind, ascending like the arcs of a vertex. */
    private final long[] kinds;

    private final Long2IntOpenHashMap largest = new Long2IntOpenHashMap();
    private final boolean dense;
    private final int[] starts;
    private final int[] firstBlock;
    private final int[] blockKind;

    BlockIndex(Vertices vertices, Adjacency arcs) {
        int n = vertices.label.length;
        int[] first = new int[n + 1];
        IntArrayList blockStarts = new IntArrayList();
        LongArrayList keys = new LongArrayList();
        boolean oneKind = arcs.labels == null && vertices.labels.size() == 1;
        for (int v = 0; v < n; v++) {
            long previous = -1;
            int end = oneKind ? Math.min(arcs.offsets[v] + 1, arcs.offsets[v + 1]) : arcs.offsets[v + 1];
            for (int i = arcs.offsets[v]; i < end; i++) {
                long key =
                        Slice.of(arcs.labelAt(i), vertices.labels.size() == 1 ? 0 : vertices.label[arcs.neighbours[i]]);
                if (key != previous) {
                    blockStarts.add(i);
                    keys.add(key);
                    previous = key;
                }
            }
            first[v + 1] = keys.size();
        }
        blockStarts.add(arcs.neighbours.length);
        LongOpenHashSet distinct = new LongOpenHashSet();
        for (int b = 0; b < keys.size(); b++) {
            distinct.add(keys.getLong(b));
        }
        kinds = distinct.toLongArray();
        Arrays.sort(kinds);
        int[] kindOf = new int[keys.size()];
        for (int b = 0; b < kindOf.length; b++) {
            kindOf[b] = Arrays.binarySearch(kinds, keys.getLong(b));
        }
        int[] startOf = blockStarts.toIntArray();
        for (int v = 0; v < n; v++) {
            for (int b = first[v]; b < first[v + 1]; b++) {
                long key = Slice.of(vertices.label[v], kindOf[b]);
                largest.put(key, Math.max(largest.get(key), startOf[b + 1] - startOf[b]));
            }
        }
        long entries = (long) n * kinds.length;
        dense = entries <= Math.min(1 << 28, TABLE_ENTRIES_PER_ELEMENT * ((long) n + arcs.neighbours.length));
        starts = dense ? table(first, kindOf, startOf, kinds.length) : startOf;
        firstBlock = dense ? new int[0] : first;
        blockKind = dense ? new int[0] : kindOf;
    }

    @Override
    int kind(int edgeLabel, int vertexLabel) {
        return edgeLabel < 0 || vertexLabel < 0
                ? -1
                : Math.max(-1, Arrays.binarySearch(kinds, Slice.of(edgeLabel, vertexLabel)));
    }

    @Override
    int largest(int vertexLabel, int kind) {
        return largest.get(Slice.of(vertexLabel, kind));
    }

    @Override
    long block(int v, int kind) {
        if (!dense) {
            return search(v, kind);
        }
        int entry = v * kinds.length + kind;
        return Slice.of(starts[entry], starts[entry + 1]);
    }

    private long search(int v, int kind) {
        int end = firstBlock[v + 1];
        int block = Slice.lowerBound(blockKind, firstBlock[v], end, kind);
        return block < end && blockKind[block] == kind ? Slice.of(starts[block], starts[block + 1]) : Slice.EMPTY;
    }

    /** A kind that a vertex lacks starts where its next block does, and so is empty. */
    private static int[] table(int[] first, int[] kindOf, int[] startOf, int width) {
        int n = first.length - 1;
        int[] table = new int[n * width + 1];
        int block = 0;
        for (int v = 0; v < n; v++) {
            for (int kind = 0; kind < width; kind++) {
                table[v * width + kind] = startOf[block];
                if (block < first[v + 1] && kindOf[block] == kind) {
                    block++;
                }
            }
        }
        table[n * width] = startOf[block];
        return table;
    }
}
