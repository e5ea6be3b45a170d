package org.hopsbench.mine.shape;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/**
 * A graph or a pattern as the matching loops read it. A vertex's arcs are sorted by kind and then by head. The arrays
 * are open for speed, and are never written.
 */
public final class FlatGraph {
    private static final int LONGEST_SCANNED = 12;
    private static final int FEW_LABELS = 128;

    public final int[] label;
    /** Where each vertex's arcs start, and at the end their number. */
    public final int[] start;

    public final int[] head;
    public final int[] kind;
    /** See {@link Labels#signature}. */
    public final long[] signature;
    /** The neighbours' signatures, each turned by the kind of its arc. An image has all these bits too. */
    private final long[] outlook;

    /** Where each label's vertices start. Empty where that table would dwarf the graph. */
    private final int[] labelStart;

    private FlatGraph(int[] label, int[] labelStart, int[] start, int[] head, int[] kind, Labels labels) {
        this.labelStart = labelStart;
        this.label = label;
        this.start = start;
        this.head = head;
        this.kind = kind;
        signature = new long[label.length];
        for (int v = 0; v < label.length; v++) {
            signature[v] = labels.signature(kind, start[v], start[v + 1]);
        }
        outlook = new long[label.length];
        for (int v = 0; v < label.length; v++) {
            for (int arc = start[v]; arc < start[v + 1]; arc++) {
                outlook[v] |= Long.rotateLeft(signature[head[arc]], HashCommon.mix(kind[arc]));
            }
        }
    }

    /** Keeps the graph's numbering, and with it the order by label. */
    static FlatGraph of(Graph graph, Labels labels) {
        int[] vertexIds = labels.vertexIds(graph);
        int[] edgeIds = labels.edgeIds(graph);
        int[] label = new int[graph.vertexCount()];
        int[] start = new int[label.length + 1];
        for (int v = 0; v < label.length; v++) {
            label[v] = vertexIds[graph.label(v)];
            start[v + 1] = Slice.to(graph.arcs(v));
        }
        int[] head = new int[start[label.length]];
        int[] kind = new int[head.length];
        for (int arc = 0; arc < head.length; arc++) {
            head[arc] = graph.neighbourAt(arc);
            kind[arc] = labels.kind(edgeIds[graph.edgeLabelAt(arc)], label[head[arc]]);
        }
        int[] labelStart = new int[labels.vertexLabels() < FEW_LABELS + label.length ? labels.vertexLabels() + 1 : 0];
        for (int l = 0, v = 0; l < labelStart.length; l++) {
            while (v < label.length && label[v] < l) {
                v++;
            }
            labelStart[l] = v;
        }
        return new FlatGraph(label, labelStart, start, head, kind, labels);
    }

    public static FlatGraph of(Shape shape, Labels labels) {
        int[] label = new int[shape.vertices()];
        int[] start = new int[label.length + 1];
        for (int edge = 0; edge < shape.edges(); edge++) {
            start[shape.from(edge) + 1]++;
            start[shape.to(edge) + 1]++;
        }
        for (int v = 0; v < label.length; v++) {
            label[v] = shape.label(v);
            start[v + 1] += start[v];
        }
        int[] head = new int[2 * shape.edges()];
        int[] kind = new int[head.length];
        int[] next = start.clone();
        for (int arc = 0; arc < head.length; arc++) {
            int tail = arc % 2 == 0 ? shape.from(arc / 2) : shape.to(arc / 2);
            int other = shape.from(arc / 2) + shape.to(arc / 2) - tail;
            int ownKind = labels.kind(shape.edgeLabel(arc / 2), label[other]);
            int at = next[tail]++;
            // A shape lists each vertex's neighbours in ascending order.
            for (; at > start[tail] && kind[at - 1] > ownKind; at--) {
                kind[at] = kind[at - 1];
                head[at] = head[at - 1];
            }
            kind[at] = ownKind;
            head[at] = other;
        }
        return new FlatGraph(label, IntArrays.EMPTY_ARRAY, start, head, kind, labels);
    }

    public int vertices() {
        return label.length;
    }

    public int degree(int v) {
        return start[v + 1] - start[v];
    }

    /** False only if v, given that it has the right label, cannot be the image of the pattern's vertex u. */
    public boolean admits(int v, FlatGraph pattern, int u) {
        return ((pattern.signature[u] & ~signature[v]) | (pattern.outlook[u] & ~outlook[v])) == 0;
    }

    /** The range of vertices with this label. Not for patterns. */
    public long verticesWith(int wanted) {
        return labelStart.length == 0
                ? run(label, 0, label.length, wanted)
                : Slice.of(labelStart[wanted], labelStart[wanted + 1]);
    }

    /** The range of the vertex's arcs of this kind. */
    public long block(int v, int wanted) {
        return run(kind, start[v], start[v + 1], wanted);
    }

    /** The kind of an arc's reverse. Kinds of one edge label differ as their vertex labels do; see {@link Labels#kind}. */
    public int kindBack(int tail, int arc) {
        return kind[arc] - label[head[arc]] + label[tail];
    }

    /** Whether an arc of this kind leads from v to w. */
    public boolean joins(int v, int wanted, int w) {
        long block = block(v, wanted);
        return Arrays.binarySearch(head, Slice.from(block), Slice.to(block), w) >= 0;
    }

    /** The range of entries equal to the key in a sorted stretch. */
    public static long run(int[] sorted, int from, int to, int key) {
        if (to - from > LONGEST_SCANNED) {
            int first = firstNotBelow(sorted, from, to, key);
            return Slice.of(first, firstNotBelow(sorted, first, to, key + 1));
        }
        int first = from;
        int end = from;
        if (to - from <= 4 && from < to) {
            // Most vertices of molecules and trees. The last entry fills up to four, so there is no loop to mispredict.
            int a = sorted[from] - key;
            int b = sorted[Math.min(from + 1, to - 1)] - key;
            int c = sorted[Math.min(from + 2, to - 1)] - key;
            int d = sorted[to - 1] - key;
            first += (a >>> 31) + (b >>> 31) + (c >>> 31) + (d >>> 31);
            end += ((a - 1) >>> 31) + ((b - 1) >>> 31) + ((c - 1) >>> 31) + ((d - 1) >>> 31);
            return Slice.of(Math.min(first, to), Math.min(end, to));
        }
        for (int i = from; i < to; i++) {
            first += (sorted[i] - key) >>> 31;
            end += (sorted[i] - key - 1) >>> 31;
        }
        return Slice.of(first, end);
    }

    private static int firstNotBelow(int[] sorted, int from, int to, int key) {
        int low = from;
        for (int left = to - from; left > 0; left >>>= 1) {
            int middle = low + (left >>> 1);
            low += ((sorted[middle] - key) >> 31) & (left - (left >>> 1));
        }
        return low;
    }
}
