package org.hopsbench.count.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.hopsbench.core.Deadline;
import org.hopsbench.count.Arc;
import org.hopsbench.count.Query;
import org.hopsbench.count.Task;
import org.hopsbench.count.plan.Matchings;
import org.hopsbench.count.plan.Naturals;
import org.hopsbench.count.plan.Rivalry;
import org.hopsbench.graph.Slice;

/** One thread's search of a {@link CorePlan}. */
final class CoreSearch {
    private final Query query;
    private final CorePlan plan;
    private final CandidateSets candidates;
    private final Folding folding;
    private final Naturals naturals;
    private final Deadline.Poller poller;
    private final int[] image;
    private final boolean[] used;
    private final IntArrayList[] listed;
    private final LongSupplier[][] leafCounts;

    CoreSearch(Task task, CorePlan plan, CandidateSets candidates, Folding folding) {
        query = task.query();
        this.plan = plan;
        this.candidates = candidates;
        this.folding = folding;
        naturals = folding.naturals().copy();
        poller = task.deadline().poller();
        image = new int[query.size()];
        used = new boolean[query.graph().vertexCount()];
        listed = Stream.generate(IntArrayList::new).limit(plan.order.length).toArray(IntArrayList[]::new);
        leafCounts = plan.leavesAt.stream()
                .map(groups -> groups.stream().map(this::counter).toArray(LongSupplier[]::new))
                .toArray(LongSupplier[][]::new);
    }

    BigInteger count(int rootImage) {
        int mark = naturals.mark();
        BigInteger count = naturals.value(place(0, rootImage));
        naturals.keepOnly(0, mark);
        return count;
    }

    /** The maps that extend the current one by this image at this depth. */
    private long place(int depth, int w) {
        int u = plan.order[depth];
        image[u] = w;
        used[w] = query.injective();
        long ways = folding.weight(u, w);
        for (int i = 0; i < leafCounts[depth].length && ways != 0; i++) {
            ways = naturals.times(ways, leafCounts[depth][i].getAsLong());
        }
        if (ways != 0 && depth + 1 < plan.order.length) {
            ways = naturals.times(ways, extend(depth + 1));
        }
        used[w] = false;
        return ways;
    }

    private long extend(int depth) {
        IntArrayList options = listed[depth];
        plan.anchors[depth].list(image, options);
        BitSet allowed = candidates.of(plan.order[depth]);
        poller.spend(options.size() + 1);
        int mark = naturals.mark();
        long sum = 0;
        for (int i = 0; i < options.size(); i++) {
            int w = options.getInt(i);
            if (!used[w] && allowed.get(w)) {
                sum = naturals.keepOnly(naturals.plus(sum, place(depth, w)), mark);
            }
        }
        return sum;
    }

    private LongSupplier counter(CorePlan.LeafGroup group) {
        if (group.sets().size() > 1) {
            Matchings matchings = new Matchings(group.sets(), w -> used[w], naturals);
            int[] parents = group.sets().stream()
                    .mapToInt(set -> set.anchors().arc(0).tail())
                    .toArray();
            return () -> {
                for (int parent : parents) {
                    poller.spend(query.graph().degree(image[parent]));
                }
                return matchings.count(image);
            };
        }
        Arc arc = group.sets().get(0).anchors().arc(0);
        int twins = group.sets().get(0).size();
        long range = query.candidates(arc.head());
        int[] uncertain = group.rivals()
                .intStream()
                .filter(r -> !Rivalry.certain(query, arc, r))
                .toArray();
        int certain = group.rivals().size() - uncertain.length;
        return () -> {
            int v = image[arc.tail()];
            long block = arc.candidates(v);
            int free = Slice.length(block) - certain;
            for (int r : uncertain) {
                free -= Slice.contains(range, image[r]) && query.graph().blockContains(v, block, image[r]) ? 1 : 0;
            }
            return naturals.falling(free, twins);
        };
    }
}
