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
    private final Ledger ledger;
    private final Crew crew;
    private final MiningOptions options;
    private final boolean greedy;

    Growth(Stars host, SimilarVertices similarity, Ledger ledger, Crew crew, MiningOptions options, boolean greedy) {
        this.host = host;
        this.similarity = similarity;
        this.ledger = ledger;
        this.crew = crew;
        this.options = options;
        this.greedy = greedy;
    }

    /** Hands over the patterns of each size in turn; in greedy growth, only those that grow no further. */
    void run(Consumer<Map<Place, Tally>> harvest) {
        Map<Place, Tally> level =
                frequent(IntStream.range(0, host.size()).mapToObj(Place::of).toList(), Map.of());
        for (int size = 1; !level.isEmpty(); size++) {
            if (!greedy) {
                harvest.accept(level);
            }
            Map<Place, Tally> next = size == options.maxVertices() ? Map.of() : grow(level, size + 1);
            if (greedy) {
                Map<Place, Tally> ends = new LinkedHashMap<>(level);
                next = bestChildren(ends, next);
                harvest.accept(ends);
            }
            level = next;
        }
    }

    private Map<Place, Tally> grow(Map<Place, Tally> level, int size) {
        long weight = Ledger.weight(size);
        Set<Place> children = new LinkedHashSet<>();
        Deadline.Poller poller = crew.poller();
        ledger.hold(weight * level.size());
        for (Place parent : level.keySet()) {
            int before = children.size();
            forEachChild(parent, children::add);
            poller.spend((int) weight);
            ledger.hold(weight * (children.size() - before));
        }
        Map<Place, Tally> next = frequent(List.copyOf(children), level);
        ledger.release(weight * (level.size() + children.size()));
        return next;
    }

    private void forEachChild(Place parent, Consumer<Place> action) {
        FlatGraph graph = host.graph;
        for (int v : parent.vertices) {
            for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
                if (parent.indexOf(graph.head[arc]) < 0) {
                    action.accept(parent.with(graph.head[arc]));
                }
            }
        }
    }

    private Map<Place, Tally> frequent(List<Place> places, Map<Place, Tally> parents) {
        List<Optional<Ledger.Request>> requests =
                crew.map(places, (place, tools) -> request(place, parents, tools.sketch()));
        Iterator<Tally> tallies = ledger.count(
                        requests.stream().flatMap(Optional::stream).toList())
                .iterator();
        Map<Place, Tally> level = new LinkedHashMap<>();
        for (int i = 0; i < places.size(); i++) {
            if (requests.get(i).isPresent()) {
                Tally tally = tallies.next();
                if (tally.isFrequent()) {
                    level.put(places.get(i), tally);
                }
            }
        }
        return level;
    }

    /** Empty if the set is too large or has an infrequent parent. */
    private Optional<Ledger.Request> request(Place place, Map<Place, Tally> level, ShapeBuilder sketch) {
        List<Tally> parents = new ArrayList<>();
        int arcs = 0;
        for (int i = 0; i < place.vertices.length; i++) {
            int degree = place.degree(host.graph, place.vertices[i]);
            arcs += degree;
            if (degree == 1) {
                Tally parent = level.get(place.withoutIndex(i));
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
        place.draw(host, sketch);
        return Optional.of(new Ledger.Request(Seed.of(sketch, place.vertices, similarity), parents));
    }

    /** For each parent the child that reaches the threshold with the fewest edits. Removes the parents that have one. */
    private Map<Place, Tally> bestChildren(Map<Place, Tally> parents, Map<Place, Tally> children) {
        Comparator<Map.Entry<Place, Tally>> order = Map.Entry.comparingByValue(
                Comparator.<Tally>comparingInt(tally -> tally.editsOfBest(ledger.threshold()))
                        .thenComparingInt(tally -> -tally.support()));
        Map<Place, Tally> best = new LinkedHashMap<>();
        for (Place parent : List.copyOf(parents.keySet())) {
            List<Map.Entry<Place, Tally>> own = new ArrayList<>();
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
