package org.hopsbench.mine.level;

import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;
import org.jspecify.annotations.Nullable;

/** A pattern less its edge from {@code tail} to {@code head}, and less the head too if that is a leaf. */
public final class Parent {
    private final Candidate pattern;
    private final int tail;
    private final int head;
    private final int kind;
    private final boolean dropsLeaf;
    private byte @Nullable [] positions;

    Parent(Candidate pattern, int tail, int head, int kind, boolean dropsLeaf) {
        this.pattern = pattern;
        this.tail = tail;
        this.head = head;
        this.kind = kind;
        this.dropsLeaf = dropsLeaf;
    }

    public Candidate pattern() {
        return pattern;
    }

    public int tail() {
        return tail;
    }

    public int head() {
        return head;
    }

    /** Of the arc from tail to head. */
    public int kind() {
        return kind;
    }

    public boolean dropsLeaf() {
        return dropsLeaf;
    }

    /** For each vertex of the child, its number in the parent. Worked out when first asked for, on one thread. */
    public byte[] positions(Shape child, ShapeBuilder builder) {
        if (positions == null) {
            builder.copyWithout(child, tail, head, dropsLeaf);
            builder.order();
            positions = new byte[child.vertices()];
            for (int v = 0; v < positions.length; v++) {
                positions[v] =
                        (byte) (dropsLeaf && v == head ? 0 : builder.position(dropsLeaf && v > head ? v - 1 : v));
            }
        }
        return positions;
    }
}
