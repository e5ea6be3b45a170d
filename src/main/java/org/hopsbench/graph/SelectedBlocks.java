package org.hopsbench.graph;

import java.util.BitSet;
import java.util.List;
import org.hopsbench.core.Deadline;
import org.jspecify.annotations.Nullable;

/** The blocks of selections that are each a stretch of an {@link ArcIndex}. Their kinds follow those of the index. */
final class SelectedBlocks extends Blocks {
    private final BlockIndex blocks;
    private final int[] neighbours;
    private final int firstKind;
    private final Stretch[] stretches;
    private final int[] largest;

    /** A relation's blocks, for some tails and a range of heads. */
    private record Stretch(
            int relation, long tailSpan, @Nullable BitSet tails, boolean narrowed, long heads) {}

    SelectedBlocks(ArcIndex index, List<Selection> selections, Deadline.Poller poller) {
        blocks = index.blocks;
        neighbours = index.arcs.neighbours;
        firstKind = index.size();
        stretches = new Stretch[selections.size()];
        largest = new int[stretches.length];
        for (int s = 0; s < stretches.length; s++) {
            Selection selection = selections.get(s);
            VertexSet tails = selection.tails();
            int relation = selection.relations().get(0).isEmpty()
                    ? -1
                    : selection.relations().get(0).getInt(0);
            stretches[s] = new Stretch(
                    relation,
                    relation < 0 ? Slice.EMPTY : tails.span(),
                    tails.hasGaps() ? tails.bits() : null,
                    selection.filtersHeads(),
                    selection.heads().span());
            int bound = relation < 0 ? 0 : index.largest(relation, selection.tailName());
            largest[s] = bound > 0 && hasArc(stretches[s], index, poller) ? bound : 0;
        }
    }

    @Override
    int kind(int edgeLabel, int vertexLabel) {
        if (edgeLabel < firstKind || vertexLabel != 0) {
            return blocks.kind(edgeLabel, vertexLabel);
        }
        return edgeLabel - firstKind < largest.length && largest[edgeLabel - firstKind] > 0 ? edgeLabel : -1;
    }

    @Override
    int largest(int vertexLabel, int kind) {
        return kind < firstKind ? blocks.largest(vertexLabel, kind) : largest[kind - firstKind];
    }

    @Override
    long block(int v, int kind) {
        if (kind < firstKind) {
            return kind < 0 ? Slice.EMPTY : blocks.block(v, kind);
        }
        return block(v, stretches[kind - firstKind]);
    }

    private long block(int v, Stretch stretch) {
        BitSet tails = stretch.tails();
        if (!Slice.contains(stretch.tailSpan(), v) || (tails != null && !tails.get(v))) {
            return Slice.EMPTY;
        }
        long block = blocks.block(v, stretch.relation());
        return stretch.narrowed() ? Slice.narrow(neighbours, block, stretch.heads()) : block;
    }

    /** Without values or sets, the first tail that fits answers. */
    private static boolean hasArc(Stretch stretch, ArcIndex index, Deadline.Poller poller) {
        Pairs pairs = index.pairs(stretch.relation(), stretch.tailSpan());
        BitSet tails = stretch.tails();
        for (int i = 0; i < pairs.size(); i++) {
            poller.spend(1);
            if ((tails == null || tails.get(pairs.tail(i))) && Slice.contains(stretch.heads(), pairs.head(i))) {
                return true;
            }
        }
        return false;
    }
}
