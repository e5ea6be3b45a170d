package org.hopsbench.mine.reafum;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Shape;

/**
 * One run: selects the representatives, grows each one's patterns, drops the variations of earlier ones, and refines the
 * rest. Patterns are refined as they come, so a run that is cut short has finished ones to show.
 *
 * @see "Li and Wang, SDM 2015, Algorithm 3"
 */
final class ReafumRun {
    private final long start = System.nanoTime();
    private final Reafum settings;
    private final MiningOptions options;
    private final IndexedDatabase indexed;

    private final WorkerPool pool;
    private final SupportCache supports;

    /** The patterns as they were grown, before refinement. */
    private final List<Tally> accepted = new ArrayList<>();

    private final Set<Shape> met = new HashSet<>();
    private final Map<Shape, ApproximatePattern> reported =
            new TreeMap<>(Comparator.comparingInt(Shape::edges).thenComparing(Comparator.naturalOrder()));
    private int variations;

    /** There are more patterns than were asked for. */
    private static final class Enough extends RuntimeException {}

    ReafumRun(Reafum settings, List<Graph> graphs, MiningOptions options) {
        Deadline deadline = options.time().map(Deadline::after).orElse(Deadline.NONE);
        this.settings = settings;
        this.options = options;
        indexed = new IndexedDatabase(graphs);
        pool = new WorkerPool(indexed, options.threads(), deadline);
        supports = new SupportCache(pool, graphs.size(), options.support().in(graphs.size()), settings);
    }

    ReafumResult run() {
        int[] representatives = {};
        int finished = 0;
        long selected = 0;
        ReafumResult.Ending ending = ReafumResult.Ending.FINISHED;
        try {
            if (supports.threshold() <= indexed.stars.length) {
                representatives =
                        Representatives.select(indexed.stars, settings.representativesIn(indexed.stars.length), pool);
            }
            selected = System.nanoTime() - start;
            for (; finished < representatives.length; finished++) {
                mine(representatives[finished]);
            }
        } catch (DeadlineException e) {
            ending = ReafumResult.Ending.TIME_BUDGET;
        } catch (SupportCache.Full e) {
            ending = ReafumResult.Ending.INSTANCE_BOUND;
        } catch (Enough e) {
            ending = ReafumResult.Ending.PATTERN_CAP;
        }
        List<ApproximatePattern> patterns = List.copyOf(reported.values());
        Duration all = Duration.ofNanos(System.nanoTime() - start);
        Duration selection = representatives.length == 0 ? all : Duration.ofNanos(selected);
        return new ReafumResult(
                patterns,
                ending,
                IntArrayList.wrap(representatives),
                finished,
                variations,
                selection,
                all.minus(selection));
    }

    private void mine(int representative) {
        Set<VertexSet> instances = instancesIn(representative);
        SimilarVertices similarity = new SimilarVertices(indexed.stars, representative, settings.radius());
        new Growth(indexed.stars[representative], similarity, supports, pool, options, settings.greedy()).run(level -> {
            List<Tally> fresh = new ArrayList<>();
            level.forEach((subset, tally) -> {
                if (subset.vertices.length >= settings.minVertices()
                        && met.add(tally.seed().shape())) {
                    if (instances.contains(subset)) {
                        variations++;
                    } else {
                        fresh.add(tally);
                    }
                }
            });
            accepted.addAll(fresh);
            refine(fresh, representative);
        });
        supports.release(instances.stream()
                .mapToLong(subset -> SupportCache.weight(subset.vertices.length))
                .sum());
        similarity.forget();
    }

    /** The sets of vertices that, with all their edges, are instances of the patterns of earlier representatives. */
    private Set<VertexSet> instancesIn(int representative) {
        FlatGraph graph = indexed.database.graph(representative);
        Set<VertexSet> subsets = ConcurrentHashMap.newKeySet();
        pool.map(
                accepted.stream()
                        .filter(tally -> tally.entryOf(representative) >= 0)
                        .toList(),
                (tally, tools) -> {
                    Shape shape = tally.seed().shape();
                    tools.search().target(tally.seed()).forEach(representative, settings.edits(), (image, edits) -> {
                        VertexSet subset = VertexSet.of(image);
                        if (!subsets.contains(subset)
                                && edits + subset.edges(graph) - InstanceShapes.edges(shape, image, graph)
                                        <= settings.edits()
                                && subsets.add(subset)) {
                            supports.hold(SupportCache.weight(subset.vertices.length));
                        }
                    });
                    return tally;
                });
        return subsets;
    }

    /** Instances near a pattern need not be near its dominant form, so that is counted anew, and must be frequent too. */
    private void refine(List<Tally> patterns, int representative) {
        List<Tally> dominant = supports.count(pool.map(
                patterns,
                (tally, tools) -> new SupportCache.Request(Consensus.of(tally, indexed.database, tools), List.of())));
        for (int i = 0; i < patterns.size(); i++) {
            Tally tally = dominant.get(i).isFrequent() ? dominant.get(i) : patterns.get(i);
            Shape shape = tally.seed().shape();
            if (shape.vertices() >= settings.minVertices() && !reported.containsKey(shape)) {
                if (reported.size() == options.maxPatterns()) {
                    throw new Enough();
                }
                reported.put(shape, new ApproximatePattern(tally, representative, indexed));
            }
        }
    }
}
