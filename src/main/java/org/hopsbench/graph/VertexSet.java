package org.hopsbench.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.LongStream;
import org.hopsbench.core.Internal;
import org.jspecify.annotations.Nullable;

/** An immutable set of vertices, kept as ranges, so that making one takes no time in the number of its members. */
@Internal
public final class VertexSet {
    /** The starts and ends of the ranges, strictly ascending. */
    private final int[] bounds;

    private final int size;

    /** The ranges may be empty, touch, overlap and come in any order. */
    VertexSet(LongStream ranges) {
        IntArrayList merged = new IntArrayList();
        int members = 0;
        for (long range :
                ranges.filter(slice -> Slice.length(slice) > 0).sorted().toArray()) {
            if (merged.isEmpty() || merged.topInt() < Slice.from(range)) {
                merged.add(Slice.from(range));
                merged.add(Slice.from(range));
            }
            int end = merged.popInt();
            members += Math.max(0, Slice.to(range) - end);
            merged.add(Math.max(end, Slice.to(range)));
        }
        bounds = merged.toIntArray();
        size = members;
    }

    public int size() {
        return size;
    }

    /** The shortest range that holds all members. */
    public long span() {
        return size == 0 ? Slice.EMPTY : Slice.of(bounds[0], bounds[bounds.length - 1]);
    }

    public boolean contains(int v) {
        return Slice.lowerBound(bounds, 0, bounds.length, v + 1) % 2 == 1;
    }

    boolean hasGaps() {
        return bounds.length > 2;
    }

    /** For a loop that tests many vertices. */
    BitSet bits() {
        BitSet bits = new BitSet(Slice.to(span()));
        for (int i = 0; i < bounds.length; i += 2) {
            bits.set(bounds[i], bounds[i + 1]);
        }
        return bits;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VertexSet set && Arrays.equals(bounds, set.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }
}
