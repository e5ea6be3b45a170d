package org.hopsbench.graph;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hopsbench.core.Deadline;

/**
 * A copy of the arcs that fit one pattern, for unions and intersections of an {@link ArcIndex}'s relations. Selection i
 * is edge label i and kind i. Only the relations that the selections name are read.
 */
final class MergedBlocks extends Blocks {
    final Adjacency arcs;

    private final Table[] tables;

    /** The blocks of one selection, found by the rank of their tail among those that have one. */
    private static final class Table {
        final long[] tails;
        final int[] before;
        final LongArrayList blocks = new LongArrayList();
        int largest;

        Table(int vertexCount) {
            tails = new long[vertexCount / Long.SIZE + 1];
            before = new int[tails.length];
        }

        /** Tails come in ascending order. */
        void add(int v, long block) {
            if (tails[v >>> 6] == 0) {
                before[v >>> 6] = blocks.size();
            }
            tails[v >>> 6] |= 1L << v;
            blocks.add(block);
            largest = Math.max(largest, Slice.length(block));
        }

        long block(int v) {
            long word = tails[v >>> 6];
            return (word & 1L << v) == 0
                    ? Slice.EMPTY
                    : blocks.getLong(before[v >>> 6] + Long.bitCount(word & ((1L << v) - 1)));
        }
    }

    MergedBlocks(ArcIndex index, List<Selection> selections, Deadline.Poller poller) {
        int n = index.arcs.offsets.length - 1;
        int[] offsets = new int[n + 1];
        List<long[]> fitting = new ArrayList<>();
        for (Selection selection : selections) {
            long[] pairs = selection.relations().stream()
                    .map(relations -> union(index, relations, selection, poller))
                    .reduce(MergedBlocks::intersection)
                    .orElseThrow();
            for (long pair : pairs) {
                offsets[Slice.from(pair) + 1]++;
            }
            fitting.add(pairs);
        }
        for (int v = 0; v < n; v++) {
            offsets[v + 1] = Math.addExact(offsets[v + 1], offsets[v]);
        }
        int[] next = Arrays.copyOf(offsets, n);
        int[] heads = new int[offsets[n]];
        int[] labels = new int[heads.length];
        tables = new Table[selections.size()];
        for (int s = 0; s < tables.length; s++) {
            tables[s] = new Table(n);
            long[] pairs = fitting.get(s);
            for (int i = 0; i < pairs.length; ) {
                int v = Slice.from(pairs[i]);
                int from = next[v];
                for (; i < pairs.length && Slice.from(pairs[i]) == v; i++) {
                    labels[next[v]] = s;
                    heads[next[v]++] = Slice.to(pairs[i]);
                }
                tables[s].add(v, Slice.of(from, next[v]));
                poller.spend(next[v] - from);
            }
        }
        arcs = new Adjacency(offsets, heads, labels);
    }

    @Override
    int kind(int edgeLabel, int vertexLabel) {
        return vertexLabel == 0 && edgeLabel >= 0 && edgeLabel < tables.length && tables[edgeLabel].largest > 0
                ? edgeLabel
                : -1;
    }

    @Override
    int largest(int vertexLabel, int kind) {
        return tables[kind].largest;
    }

    @Override
    long block(int v, int kind) {
        return kind < 0 ? Slice.EMPTY : tables[kind].block(v);
    }

    /** The arcs of any of these relations between the selection's vertices, as ascending pairs of tail and head. */
    private static long[] union(ArcIndex index, IntList relations, Selection selection, Deadline.Poller poller) {
        BitSet tails = selection.tails().bits();
        BitSet heads = selection.heads().bits();
        List<long[]> runs = new ArrayList<>();
        for (int relation : relations) {
            runs.add(pairs(index, relation, tails, heads, poller));
        }
        // Merged in rounds, so that an arc is moved a logarithmic number of times.
        while (runs.size() > 1) {
            runs.add(union(runs.remove(0), runs.remove(0)));
            poller.spend(runs.get(runs.size() - 1).length);
        }
        return runs.isEmpty() ? new long[0] : runs.get(0);
    }

    private static long[] pairs(ArcIndex index, int relation, BitSet tails, BitSet heads, Deadline.Poller poller) {
        LongArrayList pairs = new LongArrayList();
        int[] neighbours = index.arcs.neighbours;
        for (int v : index.tails(relation)) {
            long block = tails.get(v) ? index.blocks.block(v, relation) : Slice.EMPTY;
            poller.spend(Slice.length(block) + 1);
            for (int i = Slice.from(block); i < Slice.to(block); i++) {
                if (heads.get(neighbours[i])) {
                    pairs.add(Slice.of(v, neighbours[i]));
                }
            }
        }
        return pairs.toLongArray();
    }

    private static long[] union(long[] a, long[] b) {
        long[] all = new long[a.length + b.length];
        int size = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; size++) {
            long left = i < a.length ? a[i] : Long.MAX_VALUE;
            long right = j < b.length ? b[j] : Long.MAX_VALUE;
            all[size] = Math.min(left, right);
            i += left <= right ? 1 : 0;
            j += right <= left ? 1 : 0;
        }
        return size == all.length ? all : Arrays.copyOf(all, size);
    }

    private static long[] intersection(long[] a, long[] b) {
        LongArrayList common = new LongArrayList();
        for (int i = 0, j = 0; i < a.length && j < b.length; ) {
            long left = a[i];
            long right = b[j];
            if (left == right) {
                common.add(left);
            }
            i += left <= right ? 1 : 0;
            j += right <= left ? 1 : 0;
        }
        return common.toLongArray();
    }
}
