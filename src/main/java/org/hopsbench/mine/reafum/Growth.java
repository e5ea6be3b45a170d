package org.hopsbench.mine.reafum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hopsbench.core.Deadline;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * Grows the frequent patterns of one representative. A pattern is a connected set of its vertices with all edges between
 * them, and grows by one neighbour at a time.
 *
 * <p>The sets are visited by size rather than depth first. They are the same sets, but each knows all its parents, and a
 * whole level can be counted in parallel. Only parents that lack a leaf bound a pattern's support: without a vertex of a
 * ring, a connected instance may fall apart.
 *
 * @see "Li and Wang, SDM 2015, Algorithms 4 to 6"
 */
final class Growth {
    private final Stars host;
    private final SimilarVertices similarity;
    private final SupportCache supports;
    private final WorkerPool pool;
    private final MiningOptions options;
    private final boolean greedy;

    Growth(
            Stars host,
            SimilarVertices similarity,
            SupportCache supports,
            WorkerPool pool,
            MiningOptions options,
            boolean greedy) {
        this.host = host;
        this.similarity = similarity;
        this.supports = supports;
        this.pool = pool;
        this.options = options;
        this.greedy = greedy;
    }

    /** Hands over the patterns of each size in turn; in greedy growth, only those that grow no further. */
    void run(Consumer<Map<VertexSet, Tally>> harvest) {
        Map<VertexSet, Tally> level =
                frequent(IntStream.range(0, host.size()).mapToObj(VertexSet::of).toList(), Map.of());
        for (int size = 1; !level.isEmpty(); size++) {
            if (!greedy) {
                harvest.accept(level);
            }
            Map<VertexSet, Tally> next = size == options.maxVertices() ? Map.of() : grow(level, size + 1);
            if (greedy) {
                Map<VertexSet, Tally> ends = new LinkedHashMap<>(level);
                next = bestChildren(ends, next);
                harvest.accept(ends);
            }
            level = next;
        }
    }

    private Map<VertexSet, Tally> grow(Map<VertexSet, Tally> level, int size) {
        long weight = SupportCache.weight(size);
        Set<VertexSet> children = new LinkedHashSet<>();
        Deadline.Poller poller = pool.poller();
        supports.hold(weight * level.size());
        for (VertexSet parent : level.keySet()) {
            int before = children.size();
            forEachChild(parent, children::add);
            poller.spend((int) weight);
            supports.hold(weight * (children.size() - before));
        }
        Map<VertexSet, Tally> next = frequent(List.copyOf(children), level);
        supports.release(weight * (level.size() + children.size()));
        return next;
    }

    private void forEachChild(VertexSet parent, Consumer<VertexSet> action) {
        FlatGraph graph = host.graph;
        for (int v : parent.vertices) {
            for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
                if (parent.indexOf(graph.head[arc]) < 0) {
                    action.accept(parent.with(graph.head[arc]));
                }
            }
        }
    }

    private Map<VertexSet, Tally> frequent(List<VertexSet> subsets, Map<VertexSet, Tally> parents) {
        List<Optional<SupportCache.Request>> requests =
                pool.map(subsets, (subset, tools) -> request(subset, parents, tools.builder()));
        Iterator<Tally> tallies = supports.count(
                        requests.stream().flatMap(Optional::stream).toList())
                .iterator();
        Map<VertexSet, Tally> level = new LinkedHashMap<>();
        for (int i = 0; i < subsets.size(); i++) {
            if (requests.get(i).isPresent()) {
                Tally tally = tallies.next();
                if (tally.isFrequent()) {
                    level.put(subsets.get(i), tally);
                }
            }
        }
        return level;
    }

    /** Empty if the set is too large or has an infrequent parent. */
    private Optional<SupportCache.Request> request(
            VertexSet subset, Map<VertexSet, Tally> level, ShapeBuilder builder) {
        List<Tally> parents = new ArrayList<>();
        int arcs = 0;
        for (int i = 0; i < subset.vertices.length; i++) {
            int degree = subset.degree(host.graph, subset.vertices[i]);
            arcs += degree;
            if (degree == 1) {
                Tally parent = level.get(subset.withoutIndex(i));
                if (parent != null) {
                    parents.add(parent);
                } else if (!greedy) {
                    return Optional.empty();
                }
            }
        }
        if (arcs / 2 > options.maxEdges()) {
            return Optional.empty();
        }
        subset.draw(host, builder);
        return Optional.of(new SupportCache.Request(Seed.of(builder, subset.vertices, similarity), parents));
    }

    /** For each parent the child that reaches the threshold with the fewest edits. Removes the parents that have one. */
    private Map<VertexSet, Tally> bestChildren(Map<VertexSet, Tally> parents, Map<VertexSet, Tally> children) {
        Comparator<Map.Entry<VertexSet, Tally>> order = Map.Entry.comparingByValue(
                Comparator.<Tally>comparingInt(tally -> tally.editsOfBest(supports.threshold()))
                        .thenComparingInt(tally -> -tally.support()));
        Map<VertexSet, Tally> best = new LinkedHashMap<>();
        for (VertexSet parent : List.copyOf(parents.keySet())) {
            List<Map.Entry<VertexSet, Tally>> own = new ArrayList<>();
            forEachChild(
                    parent,
                    child -> Optional.ofNullable(children.get(child))
                            .ifPresent(tally -> own.add(Map.entry(child, tally))));
            own.stream().min(order).ifPresent(child -> {
                best.put(child.getKey(), child.getValue());
                parents.remove(parent);
            });
        }
        return best;
    }
}
