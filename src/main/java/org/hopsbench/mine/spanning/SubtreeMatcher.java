package org.hopsbench.mine.spanning;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.level.Candidate;
import org.hopsbench.mine.level.Matcher;
import org.hopsbench.mine.level.MiningRun;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.Shape;

/**
 * Decides whether a tree lies in one of the forests that a {@link GuidanceTree} stands for, in polynomial time.
 *
 * <p>In a forest, branches that leave a vertex by different arcs cannot meet. So a branch of the pattern fits at a node
 * if a bipartite matching gives each child an arc of its own behind which it fits in turn. At a vertex in two bags, every
 * tree of the other bag is tried. These answers are the thesis's characteristics. They are worked out from the top and
 * only when asked for, and remembered where several trees lead to the same question.
 *
 * @see "Shamir and Tsur, Journal of Algorithms 33(2), 1999; Welke 2019, Algorithms 5.1 and 5.2"
 */
final class SubtreeMatcher implements Matcher {
    private static final int NONE = -1;
    private static final int SMALL_MEMO = 64;

    private final FlatDatabase database;
    private final List<GuidanceTree> graphs;
    private final Deadline.Poller poller;
    private final Long2IntOpenHashMap memo = new Long2IntOpenHashMap();

    // By pattern vertex, which the recursion never enters twice at once.
    /** The node that the matching gives it. */
    private final int[] taken = new int[Shape.MOST_VERTICES];
    /** How many of the arcs on offer it has looked at. */
    private final int[] scanned = new int[Shape.MOST_VERTICES];
    /** The nodes that it has found to fit. It stops looking at the first that no sibling has. */
    private final int[][] options = new int[Shape.MOST_VERTICES][Shape.MOST_VERTICES + 1];

    private final int[] optionCount = new int[Shape.MOST_VERTICES];
    /** Its children that the current augmenting path has reached. */
    private final long[] visited = new long[Shape.MOST_VERTICES];

    SubtreeMatcher(MiningRun run, List<GuidanceTree> graphs) {
        database = run.database();
        this.graphs = graphs;
        poller = run.deadline().poller();
    }

    /** The operator for the bags that a miner chooses for each graph. */
    static Supplier<Matcher> operator(MiningRun run, IntFunction<List<Bag>> bags) {
        List<GuidanceTree> graphs = run.perGraph(graph -> new GuidanceTree(
                run.database().graph(graph), bags.apply(graph), run.database().labels()));
        return () -> new SubtreeMatcher(run, graphs);
    }

    @Override
    public Trial trial(Candidate candidate) {
        RootedPattern pattern = new RootedPattern(candidate.shape(), database);
        return graph -> new Search(pattern, graphs.get(graph)).succeeds();
    }

    private final class Search {
        private final RootedPattern pattern;
        private final GuidanceTree text;

        Search(RootedPattern pattern, GuidanceTree text) {
            this.pattern = pattern;
            this.text = text;
        }

        boolean succeeds() {
            if (!memo.isEmpty()) {
                memo.clear();
                memo.trim(SMALL_MEMO);
            }
            long roots = text.graph.verticesWith(pattern.flat.label[pattern.root]);
            long need = pattern.need[0];
            for (int v = Slice.from(roots); v < Slice.to(roots); v++) {
                if (text.graph.admits(v, pattern.flat, pattern.root)) {
                    // The nodes of one bag suffice, since each is tried with all its partners.
                    int end = text.firstOwn[v] > text.first[v] ? text.firstOwn[v] : text.first[v + 1];
                    for (int node = text.first[v]; node < end; node++) {
                        if ((need & ~text.signature[node]) == 0 && fitsWithSomePartner(0, node, NONE)) {
                            return true;
                        }
                    }
                }
            }
            return false;
        }

        /** Whether the branch of u fits behind an arc of the right kind that leaves the node {@code tail}. */
        private boolean fits(int u, int tail, int arc) {
            if (pattern.isLeaf(u)) {
                return true;
            }
            int node = text.head[arc];
            if ((pattern.need[u] & ~text.signature[node]) != 0) {
                return false;
            }
            if (Slice.length(text.partners(node)) < 2) {
                return fitsWithSomePartner(u, node, tail);
            }
            int known = memo.getOrDefault(Slice.of(u, arc), NONE);
            if (known == NONE) {
                known = fitsWithSomePartner(u, node, tail) ? 1 : 0;
                memo.put(Slice.of(u, arc), known);
            }
            return known == 1;
        }

        private boolean fitsWithSomePartner(int u, int node, int back) {
            long partners = text.partners(node);
            if (Slice.length(partners) == 0) {
                return childrenFit(u, node, NONE, back);
            }
            for (int partner = Slice.from(partners); partner < Slice.to(partners); partner++) {
                if (childrenFit(u, node, partner, back)) {
                    return true;
                }
            }
            return false;
        }

        /** Children of different kinds do not compete, so each kind has a matching of its own. */
        private boolean childrenFit(int u, int node, int partner, int back) {
            poller.spend(1);
            int end = pattern.firstChild[u + 1];
            for (int from = pattern.firstChild[u], to; from < end; from = to) {
                int kind = pattern.kind[from];
                to = from + 1;
                while (to < end && pattern.kind[to] == kind) {
                    to++;
                }
                long own = text.block(node, kind);
                long other = partner == NONE ? Slice.EMPTY : text.block(partner, kind);
                if (to - from > Slice.length(own) + Slice.length(other)) {
                    return false;
                }
                for (int child = from; child < to; child++) {
                    scanned[child] = 0;
                    optionCount[child] = 0;
                    taken[child] = NONE;
                    visited[u] = 0;
                    if (!augment(
                            u,
                            child,
                            Slice.of(from, child + 1),
                            Slice.of(node, Math.max(0, partner)),
                            own,
                            other,
                            back)) {
                        return false;
                    }
                }
            }
            return true;
        }

        /** Finds the child a node, if need be by moving rivals on. The arcs on offer are the blocks of both tails. */
        private boolean augment(int u, int child, long rivals, long tails, long own, long other, int back) {
            visited[u] |= 1L << child;
            while (scanned[child] < Slice.length(own) + Slice.length(other)) {
                int i = scanned[child]++;
                boolean inOwn = i < Slice.length(own);
                int arc = inOwn ? Slice.from(own) + i : Slice.from(other) + i - Slice.length(own);
                int node = text.head[arc];
                if (node != back && fits(child, inOwn ? Slice.from(tails) : Slice.to(tails), arc)) {
                    options[child][optionCount[child]++] = node;
                    if (holder(rivals, node) == NONE) {
                        taken[child] = node;
                        return true;
                    }
                }
            }
            for (int i = 0; i < optionCount[child]; i++) {
                // A node that was taken once stays taken, by one rival or another.
                int rival = holder(rivals, options[child][i]);
                if ((visited[u] >>> rival & 1) == 0 && augment(u, rival, rivals, tails, own, other, back)) {
                    taken[child] = options[child][i];
                    return true;
                }
            }
            return false;
        }

        private int holder(long rivals, int node) {
            for (int rival = Slice.from(rivals); rival < Slice.to(rivals); rival++) {
                if (taken[rival] == node) {
                    return rival;
                }
            }
            return NONE;
        }
    }
}
