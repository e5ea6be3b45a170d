package org.hopsbench.mine.exact;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.level.Candidate;
import org.hopsbench.mine.level.Matcher;
import org.hopsbench.mine.level.MiningRun;
import org.hopsbench.mine.level.Parent;
import org.hopsbench.mine.search.EmbeddingSearch;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;
import org.jspecify.annotations.Nullable;

/** Decides exactly whether a pattern occurs: by extending a parent's stored embedding, or else by a search. */
final class WitnessMatcher implements Matcher {
    /** For the embeddings of one level. Without them, more is searched. */
    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 5;

    private final MiningRun run;
    private final FlatDatabase database;
    private final EmbeddingSearch search;
    private final ShapeBuilder builder = new ShapeBuilder();
    private final int[] image = new int[Shape.MOST_VERTICES];
    private final Map<Integer, AtomicLong> bytesByLevel;

    private WitnessMatcher(MiningRun run, Map<Integer, AtomicLong> bytesByLevel) {
        this.run = run;
        database = run.database();
        search = new EmbeddingSearch(database, run.deadline().poller());
        this.bytesByLevel = bytesByLevel;
    }

    static Supplier<Matcher> operator(MiningRun run) {
        Map<Integer, AtomicLong> bytesByLevel = new ConcurrentHashMap<>();
        return () -> new WitnessMatcher(run, bytesByLevel);
    }

    @Override
    public Trial trial(Candidate candidate) {
        return new WitnessTrial(candidate);
    }

    private final class WitnessTrial implements Trial {
        private final Candidate candidate;
        private final Shape shape;
        private final AtomicLong levelBytes;
        private final boolean stores;
        private char[] witnesses = {};
        private int stored;
        private final Lender[] lenders;
        private EmbeddingSearch.@Nullable Target target;

        WitnessTrial(Candidate candidate) {
            this.candidate = candidate;
            shape = candidate.shape();
            levelBytes = bytesByLevel.computeIfAbsent(shape.edges(), edges -> new AtomicLong());
            stores = !run.isLast(shape)
                    && database.mostVertices() <= Character.MAX_VALUE
                    && levelBytes.get() < MOST_BYTES;
            lenders = new Lender[candidate.parents().size()];
            Arrays.setAll(lenders, i -> new Lender(candidate.parents().get(i), shape));
        }

        @Override
        public boolean occursIn(int index) {
            FlatGraph graph = database.graph(index);
            if (!extended(graph, index)) {
                target = target == null ? search.target(shape) : target;
                if (!target.occursIn(graph)) {
                    return false;
                }
                target.embedding(image);
            }
            if (stores) {
                store();
            }
            return true;
        }

        @Override
        public void succeed() {
            levelBytes.addAndGet((long) stored * Character.BYTES);
            candidate.keepWitnesses(Arrays.copyOf(witnesses, stored));
        }

        private void store() {
            int n = shape.vertices();
            if (witnesses.length - stored < n) {
                witnesses = Arrays.copyOf(witnesses, Math.multiplyExact(2, stored + 8 * n));
            }
            for (int u = 0; u < n; u++) {
                witnesses[stored++] = (char) image[u];
            }
        }

        private boolean extended(FlatGraph graph, int index) {
            for (Lender lender : lenders) {
                if (lender.extend(graph, index)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** A parent, with a cursor in its embeddings. */
    private final class Lender {
        private final Parent parent;
        private final Shape child;
        private final char[] embeddings;
        private final long[] graphs;
        private final int size;
        private int word;
        private int graphsBefore;

        Lender(Parent parent, Shape child) {
            this.parent = parent;
            this.child = child;
            embeddings = parent.pattern().witnesses();
            graphs = parent.pattern().graphs();
            size = parent.pattern().shape().vertices();
        }

        /** On success, leaves the child's embedding in {@code image}. */
        boolean extend(FlatGraph graph, int index) {
            if (embeddings.length == 0) {
                return false;
            }
            for (; word < index / Long.SIZE; word++) {
                graphsBefore += Long.bitCount(graphs[word]);
            }
            int from = size * (graphsBefore + Long.bitCount(graphs[word] & ((1L << index) - 1)));
            byte[] positions = parent.positions(child, builder);
            int tail = embeddings[from + positions[parent.tail()]];
            int head =
                    parent.dropsLeaf() ? freeNeighbour(graph, tail, from) : embeddings[from + positions[parent.head()]];
            if (parent.dropsLeaf() ? head < 0 : !graph.joins(tail, parent.kind(), head)) {
                return false;
            }
            for (int u = 0; u < positions.length; u++) {
                image[u] = embeddings[from + positions[u]];
            }
            image[parent.head()] = head;
            return true;
        }

        private int freeNeighbour(FlatGraph graph, int v, int from) {
            long block = graph.block(v, parent.kind());
            for (int arc = Slice.from(block); arc < Slice.to(block); arc++) {
                int w = graph.head[arc];
                boolean used = false;
                for (int i = from; i < from + size; i++) {
                    used |= embeddings[i] == w;
                }
                if (!used) {
                    return w;
                }
            }
            return -1;
        }
    }
}
