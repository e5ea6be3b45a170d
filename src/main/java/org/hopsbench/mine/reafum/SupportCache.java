package org.hopsbench.mine.reafum;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hopsbench.mine.shape.Shape;

/** Counts each shape once in a run, where it is first met, and keeps what the run holds within its bound. */
final class SupportCache {

    /** Seeds that are counted together. */
    private static final int BATCH = 64;

    /** The run would hold more instances than it may. */
    static final class Full extends RuntimeException {}

    /** A seed to count, with those of its parents that lack a leaf. */
    record Request(Seed seed, List<Tally> parents) {}

    private final Map<Shape, Tally> tallies = new HashMap<>();
    private final WorkerPool pool;
    private final int graphs;
    private final int threshold;
    private final int edits;
    private final long bound;
    private final AtomicLong held = new AtomicLong();

    SupportCache(WorkerPool pool, int graphs, int threshold, Reafum settings) {
        this.pool = pool;
        this.graphs = graphs;
        this.threshold = threshold;
        edits = settings.edits();
        bound = settings.maxInstances();
    }

    /** A shape or a set of vertices takes about as much memory as this many instances. */
    static long weight(int vertices) {
        return 64 + 8L * vertices;
    }

    int threshold() {
        return threshold;
    }

    List<Tally> count(List<Request> requests) {
        Map<Shape, Request> fresh = new LinkedHashMap<>();
        for (Request request : requests) {
            if (!tallies.containsKey(request.seed().shape())) {
                fresh.putIfAbsent(request.seed().shape(), request);
            }
        }
        List<Request> all = List.copyOf(fresh.values());
        int batches = Math.min(all.size(), Math.max(2 * pool.threads(), all.size() / BATCH));
        IntUnaryOperator start = batch -> (int) ((long) all.size() * batch / batches);
        pool.map(
                        IntStream.range(0, batches)
                                .mapToObj(i -> all.subList(start.applyAsInt(i), start.applyAsInt(i + 1)))
                                .toList(),
                        this::countBatch)
                .forEach(
                        batch -> batch.forEach(tally -> tallies.put(tally.seed().shape(), tally)));
        return requests.stream()
                .map(request ->
                        Objects.requireNonNull(tallies.get(request.seed().shape())))
                .toList();
    }

    /** Graph by graph, so that each is fetched into the cache once for the whole batch. */
    private List<Tally> countBatch(List<Request> batch, WorkerPool.Tools tools) {
        Tally.Counter[] counters = batch.stream()
                .map(request -> new Tally.Counter(request.seed(), request.parents(), graphs, threshold, tools.search()))
                .toArray(Tally.Counter[]::new);
        for (int graph = 0; graph < graphs; graph++) {
            tools.poller().spend(counters.length);
            for (Tally.Counter counter : counters) {
                counter.visit(graph, edits);
            }
        }
        List<Tally> counted = Arrays.stream(counters).map(Tally.Counter::tally).toList();
        hold(counted.stream()
                .mapToLong(tally -> weight(tally.seed().shape().vertices()) + tally.support())
                .sum());
        return counted;
    }

    /** Thread-safe. Throws {@link Full}. */
    void hold(long instances) {
        if (held.addAndGet(instances) > bound) {
            throw new Full();
        }
    }

    void release(long instances) {
        held.addAndGet(-instances);
    }
}
