package org.hopsbench.mine.reafum;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.mine.shape.ShapeBuilder;

/** The threads of one run, each with tools of its own. Results come in the order of the tasks, whoever did them. */
final class WorkerPool {
    /** What one thread works with. */
    record Tools(Deadline.Poller poller, MappingDistance distance, InstanceSearch search, ShapeBuilder builder) {
        static Tools of(IndexedDatabase indexed, Deadline deadline) {
            Deadline.Poller poller = deadline.poller();
            MappingDistance distance = new MappingDistance(poller);
            return new Tools(poller, distance, new InstanceSearch(indexed, distance, poller), new ShapeBuilder());
        }
    }

    /** Threads take this share of their part at a time: few enough turns, and little waiting at the end. */
    private static final int TURNS = 64;

    private final IndexedDatabase indexed;
    private final int threads;
    private final Deadline deadline;
    private final Queue<Tools> idle = new ConcurrentLinkedQueue<>();

    WorkerPool(IndexedDatabase indexed, int threads, Deadline deadline) {
        this.indexed = indexed;
        this.threads = threads;
        this.deadline = deadline;
    }

    int threads() {
        return threads;
    }

    /** For work that the calling thread does alone. */
    Deadline.Poller poller() {
        return deadline.poller();
    }

    /** Throws {@link DeadlineException} when time is up, after which the pool is of no more use. */
    <T, R> List<R> map(List<T> tasks, BiFunction<T, Tools, R> work) {
        deadline.check();
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(tasks.size());
        AtomicInteger next = new AtomicInteger();
        int step = 1 + tasks.size() / threads / TURNS;
        Workers.run(Math.min(threads, tasks.size()), () -> {
            Tools tools = Objects.requireNonNullElseGet(idle.poll(), () -> Tools.of(indexed, deadline));
            for (int from = next.getAndAdd(step); from < tasks.size(); from = next.getAndAdd(step)) {
                for (int i = from; i < Math.min(from + step, tasks.size()); i++) {
                    tools.poller().spend(TURNS);
                    results.setPlain(i, work.apply(tasks.get(i), tools));
                }
            }
            return idle.add(tools);
        });
        return IntStream.range(0, tasks.size()).mapToObj(results::getPlain).toList();
    }
}
