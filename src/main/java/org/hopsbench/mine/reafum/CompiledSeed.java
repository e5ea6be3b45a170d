package org.hopsbench.mine.reafum;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Shape;

/** A seed as {@link InstanceSearch} reads it, with the rarest vertices first. Sets of vertices are bits. Immutable. */
final class CompiledSeed {
    final Seed seed;
    final int size;

    /** Each vertex's number in the shape. */
    final int[] position;

    final int[] label;
    final long[] signature;
    final long[] edgeBits;
    final long[] neighbours;

    /** By pair of vertices: the kind of arc with the edge's label that leads to the vertex label 0. */
    final int[] edge;

    /** By pair of vertices: what hangs on the second if their edge is a bridge, and otherwise nothing. */
    final long[] beyond;

    /** By pair of vertices: the length of the only path between them, or 0 if there are several. */
    final byte[] steps;

    CompiledSeed(Seed seed, FlatDatabase database) {
        this.seed = seed;
        Shape shape = seed.shape();
        size = shape.vertices();
        FlatGraph flat = FlatGraph.of(shape, database.labels());
        double[] shares = database.shares(flat);
        position = IntStream.range(0, size).toArray();
        IntArrays.mergeSort(position, (a, b) -> Double.compare(shares[a], shares[b]));
        label = new int[size];
        signature = new long[size];
        edgeBits = new long[size];
        Stars stars = new Stars(flat, database.labels());
        int[] rank = new int[size];
        for (int u = 0; u < size; u++) {
            rank[position[u]] = u;
            label[u] = flat.label[position[u]];
            signature[u] = flat.signature[position[u]];
            edgeBits[u] = stars.edgeBits[position[u]];
        }
        neighbours = new long[size];
        edge = new int[size * size];
        for (int e = 0; e < shape.edges(); e++) {
            int a = rank[shape.from(e)];
            int b = rank[shape.to(e)];
            neighbours[a] |= 1L << b;
            neighbours[b] |= 1L << a;
            edge[a * size + b] = database.labels().kind(shape.edgeLabel(e), 0);
            edge[b * size + a] = edge[a * size + b];
        }
        beyond = new long[size * size];
        for (int e = 0; e < shape.edges(); e++) {
            markIfBridge(rank[shape.from(e)], rank[shape.to(e)]);
        }
        steps = new byte[size * size];
        for (int root = 0; root < size; root++) {
            walkBridges(root, root, 0);
        }
    }

    long all() {
        return -1L >>> (Long.SIZE - size);
    }

    int edgesWithin(long vertices) {
        int arcs = 0;
        for (long rest = vertices; rest != 0; rest &= rest - 1) {
            arcs += Long.bitCount(neighbours[Long.numberOfTrailingZeros(rest)] & vertices);
        }
        return arcs / 2;
    }

    private void walkBridges(int root, int u, long behind) {
        for (long rest = neighbours[u] & ~behind; rest != 0; rest &= rest - 1) {
            int x = Long.numberOfTrailingZeros(rest);
            if (beyond[u * size + x] != 0) {
                steps[root * size + x] = (byte) (steps[root * size + u] + 1);
                walkBridges(root, x, 1L << u);
            }
        }
    }

    private void markIfBridge(int a, int b) {
        long reached = 1L << b;
        for (long fresh = neighbours[b] & ~(1L << a); fresh != 0; fresh &= ~reached) {
            int u = Long.numberOfTrailingZeros(fresh);
            reached |= 1L << u;
            fresh |= neighbours[u];
        }
        if ((reached >>> a & 1) == 0) {
            beyond[a * size + b] = reached;
            beyond[b * size + a] = all() & ~reached;
        }
    }
}
