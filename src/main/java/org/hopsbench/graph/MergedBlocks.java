package org.hopsbench.graph;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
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
        final long[] blocks;
        int size;
        int largest;

        Table(int vertexCount, int mostTails) {
            blocks = new long[mostTails];
            tails = new long[vertexCount / Long.SIZE + 1];
            before = new int[tails.length];
        }

        /** Tails come in ascending order. */
        void add(int v, long block) {
            if (tails[v >>> 6] == 0) {
                before[v >>> 6] = size;
            }
            tails[v >>> 6] |= 1L << v;
            blocks[size++] = block;
            largest = Math.max(largest, Slice.length(block));
        }

        long block(int v) {
            long word = tails[v >>> 6];
            return (word & 1L << v) == 0
                    ? Slice.EMPTY
                    : blocks[before[v >>> 6] + Long.bitCount(word & ((1L << v) - 1))];
        }
    }

    MergedBlocks(ArcIndex index, List<Selection> selections, Deadline.Poller poller) {
        int n = index.arcs.offsets.length - 1;
        int[] offsets = new int[n + 1];
        List<Pairs> fitting = new ArrayList<>();
        for (Selection selection : selections) {
            Pairs pairs = selection.relations().stream()
                    .map(relations -> union(index, relations, selection, poller))
                    .reduce(Pairs::intersection)
                    .orElseThrow();
            for (int i = 0; i < pairs.size(); i++) {
                offsets[pairs.tail(i) + 1]++;
            }
            poller.spend(pairs.size());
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
            tables[s] = place(fitting.get(s), s, next, heads, labels);
            poller.spend(fitting.get(s).size());
        }
        arcs = new Adjacency(offsets, heads, labels);
    }

    /** Appends a selection's arcs to those of their tails, which end at {@code next}. */
    private static Table place(Pairs pairs, int label, int[] next, int[] heads, int[] labels) {
        Table table = new Table(next.length, Math.min(next.length, pairs.size()));
        for (int i = 0; i < pairs.size(); ) {
            int v = pairs.tail(i);
            int end = next[v];
            for (; i < pairs.size() && pairs.tail(i) == v; i++) {
                labels[end] = label;
                heads[end++] = pairs.head(i);
            }
            table.add(v, Slice.of(next[v], end));
            next[v] = end;
        }
        return table;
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

    /** The arcs of any of these relations between the selection's vertices. */
    private static Pairs union(ArcIndex index, IntList relations, Selection selection, Deadline.Poller poller) {
        Queue<Pairs> runs = new ArrayDeque<>();
        for (int relation : relations) {
            Pairs all = index.pairs(relation, selection.tails().span());
            boolean filtered = selection.filtersHeads() || selection.tails().hasGaps();
            runs.add(
                    filtered
                            ? all.between(
                                    selection.tails().bits(), selection.heads().bits())
                            : all);
            poller.spend(all.size());
        }
        // Merged in rounds, so that an arc is moved a logarithmic number of times.
        while (runs.size() > 1) {
            Pairs merged = runs.remove().union(runs.remove());
            runs.add(merged);
            poller.spend(merged.size());
        }
        return runs.isEmpty() ? Pairs.NONE : runs.remove();
    }
}
