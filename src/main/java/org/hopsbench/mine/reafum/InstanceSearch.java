package org.hopsbench.mine.reafum;

import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.FlatGraph;
import org.jspecify.annotations.Nullable;

/**
 * Finds the connected subgraphs that a pattern turns into by a few relabellings and deletions.
 *
 * <p>An instance grows along the pattern's edges. Each edge to an unplaced vertex either follows an arc of the graph or is
 * cut, and whatever the cuts leave out of reach is deleted. With b edits, one of the b + 1 rarest vertices keeps its
 * label, so the search starts from each in turn. It pays in advance for those before it, and for those whose label does
 * not occur near the root's image. Every instance is met once. Exponential at worst. Not thread-safe.
 */
final class InstanceSearch {
    /** The image of a deleted vertex, the label of a missing edge, and the cost where there is no instance. */
    static final int NONE = -1;

    /** Sees an instance by its image, which is only valid during the call. */
    @FunctionalInterface
    interface Visitor {
        void visit(int[] image, int edits);
    }

    private final IndexedDatabase indexed;
    private final MappingDistance distance;
    private final Deadline.Poller poller;
    private final boolean[] used;

    /** Runs the search of one pattern. */
    final class Target {
        private final CompiledSeed pattern;
        private final int[] image;

        /** For each unplaced vertex, the placed neighbours that it was cut off from. */
        private final long[] cut;

        /** By the shape's numbers. */
        private final int[] found;

        private FlatGraph graph = indexed.stars[0].graph;
        private long[] edgeBits = indexed.stars[0].edgeBits;
        private int graphIndex;
        private int budget;
        private int foundEdits;

        /** Vertices that must not keep their label, and are paid for already. */
        private long spoiled;

        /** Those of them that must be deleted. */
        private long banned;

        private @Nullable Visitor visitor;

        private Target(CompiledSeed pattern) {
            this.pattern = pattern;
            image = new int[pattern.size];
            cut = new long[pattern.size];
            found = new int[pattern.size];
        }

        /**
         * The fewest edits of an instance, or {@link #NONE}. No fewer than {@code least} are expected, and none are sought
         * unless the first instance refutes that, as it can if the bound comes from a seed with other similar vertices.
         */
        int cheapest(int index, int least, int most) {
            visitor = null;
            if (search(index, least)) {
                return foundEdits == least ? least : descend(index, 0, foundEdits);
            }
            // Most graphs have no instance at all, which one search with every edit settles.
            return most > least && search(index, most) ? descend(index, least + 1, foundEdits) : NONE;
        }

        private int descend(int index, int least, int known) {
            int best = known;
            while (best > least && search(index, best - 1)) {
                best = foundEdits;
            }
            return best;
        }

        /** That instance: for each vertex of the shape one of the graph, or {@link #NONE}. */
        int[] image() {
            return found.clone();
        }

        void forEach(int index, int most, Visitor action) {
            visitor = action;
            search(index, most);
        }

        private boolean search(int index, int edits) {
            graph = indexed.stars[index].graph;
            edgeBits = indexed.stars[index].edgeBits;
            graphIndex = index;
            budget = edits;
            spoiled = 0;
            banned = 0;
            for (int root = 0; root < pattern.size && root <= edits; root++) {
                long range = graph.verticesWith(pattern.label[root]);
                for (int w = Slice.from(range); w < Slice.to(range); w++) {
                    if (start(root, w, edits - root)) {
                        return true;
                    }
                }
                spoiled |= 1L << root;
            }
            // So small a pattern can lose all its labels.
            for (int root = 0; root < pattern.size && pattern.size <= edits; root++) {
                for (int w = 0; w < graph.vertices(); w++) {
                    if (graph.label[w] != pattern.label[root] && start(root, w, edits - pattern.size)) {
                        return true;
                    }
                }
                banned |= 1L << root;
            }
            return false;
        }

        private boolean start(int root, int w, int left) {
            long doomed = doomed(root, w) & ~spoiled;
            int spare = left - Long.bitCount(doomed);
            if (Math.max(lackingEdges(root, w), lacking(root, w, spoiled | doomed)) > spare) {
                return false;
            }
            spoiled |= doomed;
            boolean done = place(root, w, 0, pattern.all(), spoiled, spare);
            spoiled &= ~doomed;
            return done;
        }

        /** The vertices whose label does not occur at their distance from the root's image. */
        private long doomed(int root, int w) {
            long[] surroundings = indexed.surroundings[graphIndex];
            long doomed = 0;
            for (int x = 0; x < pattern.size; x++) {
                int steps = pattern.steps[root * pattern.size + x];
                if (steps > 0 && steps <= IndexedDatabase.HORIZON) {
                    doomed |= (~surroundings[IndexedDatabase.HORIZON * w + steps - 1] >>> pattern.label[x] & 1) << x;
                }
            }
            return doomed;
        }

        /** The vertex's edges that find none with their label there. */
        private int lackingEdges(int x, int w) {
            return Long.bitCount(pattern.edgeBits[x] & ~edgeBits[w]);
        }

        /** The edits that the vertex's star still needs there, where the excused neighbours have had theirs. */
        private int lacking(int x, int w, long excused) {
            return Long.bitCount(pattern.signature[x] & ~graph.signature[w])
                    - Long.bitCount(pattern.neighbours[x] & excused);
        }

        private boolean place(int x, int w, long placed, long open, long relabelled, int left) {
            poller.spend(graph.degree(w) + 1);
            image[x] = w;
            used[w] = true;
            boolean done = extend(placed | 1L << x, open & ~(1L << x), relabelled, left);
            used[w] = false;
            return done;
        }

        private boolean extend(long placed, long open, long relabelled, int left) {
            for (long rest = open; rest != 0; rest &= rest - 1) {
                int x = Long.numberOfTrailingZeros(rest);
                long anchors = pattern.neighbours[x] & placed & ~cut[x];
                if (anchors != 0) {
                    int u = Long.numberOfTrailingZeros(anchors);
                    return ((banned >>> x & 1) == 0 && follow(u, x, placed, open, relabelled, left))
                            || (left > 0 && sever(u, x, placed, open, relabelled, left - 1));
                }
            }
            int spare = left - deletion(open);
            return spare >= 0 && similar(placed & relabelled) && finish(placed, budget - spare);
        }

        private boolean follow(int u, int x, long placed, long open, long relabelled, int left) {
            int wanted = pattern.edge[u * pattern.size + x];
            long others = pattern.neighbours[x] & placed & ~(1L << u);
            boolean paid = (spoiled >>> x & 1) != 0;
            // A leaf that agrees in nothing costs as much as its deletion, which is the plainer instance.
            boolean dispensable = visitor == null && pattern.neighbours[x] == 1L << u;
            for (int arc = graph.start[image[u]]; arc < graph.start[image[u] + 1]; arc++) {
                int w = graph.head[arc];
                boolean kept = graph.label[w] == pattern.label[x];
                int edgeEdits = graph.kind[arc] - graph.label[w] == wanted ? 0 : 1;
                int spare = left - edgeEdits - (kept || paid ? 0 : 1);
                if (spare < 0 || used[w] || (kept ? paid : dispensable && edgeEdits > 0)) {
                    continue;
                }
                int closing = others == 0 ? 0 : closing(x, w, others);
                spare -= closing;
                if (spare >= 0
                        && Math.max(lackingEdges(x, w) - Long.bitCount(cut[x]), lacking(x, w, relabelled | cut[x]))
                                <= spare + edgeEdits + closing
                        && place(x, w, placed, open, kept ? relabelled : relabelled | 1L << x, spare)) {
                    return true;
                }
            }
            return false;
        }

        /** The edits of the edges to further placed neighbours. An edge that was cut must really be missing. */
        private int closing(int x, int w, long others) {
            int edits = 0;
            for (long rest = others; rest != 0; rest &= rest - 1) {
                int u = Long.numberOfTrailingZeros(rest);
                int arc = arc(graph, w, image[u]);
                if ((cut[x] >>> u & 1) != 0) {
                    edits += arc == NONE ? 0 : budget + 1;
                } else if (arc == NONE
                        || graph.kind[arc] - graph.label[image[u]] != pattern.edge[u * pattern.size + x]) {
                    edits++;
                }
            }
            return edits;
        }

        private boolean sever(int u, int x, long placed, long open, long relabelled, int left) {
            long lost = pattern.beyond[u * pattern.size + x];
            if (lost != 0) {
                int spare = Long.bitCount(lost) > left + 1 ? -1 : left - deletion(lost);
                return spare >= 0 && extend(placed, open & ~lost, relabelled, spare);
            }
            cut[x] |= 1L << u;
            boolean done = extend(placed, open, relabelled, left);
            cut[x] &= ~(1L << u);
            return done;
        }

        private int deletion(long vertices) {
            return Long.bitCount(vertices & ~spoiled) + pattern.edgesWithin(vertices);
        }

        /** Asked last, since it seldom says no. */
        private boolean similar(long relabelled) {
            Seed seed = pattern.seed;
            for (long rest = relabelled; rest != 0; rest &= rest - 1) {
                int x = Long.numberOfTrailingZeros(rest);
                if (!seed.similarity().admits(seed.origin()[pattern.position[x]], graphIndex, image[x], distance)) {
                    return false;
                }
            }
            return true;
        }

        /** Returns whether the search is over. */
        private boolean finish(long placed, int edits) {
            foundEdits = edits;
            for (int u = 0; u < pattern.size; u++) {
                found[pattern.position[u]] = (placed >>> u & 1) == 0 ? NONE : image[u];
            }
            if (visitor != null) {
                visitor.visit(found, edits);
            }
            return visitor == null;
        }
    }

    InstanceSearch(IndexedDatabase indexed, MappingDistance distance, Deadline.Poller poller) {
        this.indexed = indexed;
        this.distance = distance;
        this.poller = poller;
        used = new boolean[indexed.database.mostVertices()];
    }

    Target target(Seed seed) {
        return new Target(new CompiledSeed(seed, indexed.database));
    }

    /** The arc from v to w, or {@link #NONE}. */
    static int arc(FlatGraph graph, int v, int w) {
        for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
            if (graph.head[arc] == w) {
                return arc;
            }
        }
        return NONE;
    }
}
