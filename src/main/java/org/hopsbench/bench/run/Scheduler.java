package org.hopsbench.bench.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hopsbench.internal.runtime.Workers;

/** Runs tasks side by side, each after those of the list that it needs, and on as many slots as it is wide. */
final class Scheduler {
    private final int slots;
    private final ToIntFunction<CellTask> widths;
    private final List<CellTask> waiting;
    private final Set<String> unfinished = new HashSet<>();
    private int taken;
    private boolean failed;

    private Scheduler(List<CellTask> tasks, int slots, ToIntFunction<CellTask> widths) {
        this.slots = slots;
        this.widths = widths;
        waiting = new ArrayList<>(tasks);
        tasks.forEach(task -> unfinished.add(task.key()));
    }

    /** If the action throws, no further task starts, and the failure is rethrown once the running ones have ended. */
    static void run(List<CellTask> tasks, int slots, ToIntFunction<CellTask> widths, Consumer<CellTask> action) {
        Scheduler scheduler = new Scheduler(tasks, slots, widths);
        Workers.run(Math.max(1, Math.min(slots, tasks.size())), () -> {
            for (Optional<CellTask> next = scheduler.take(); next.isPresent(); next = scheduler.take()) {
                boolean done = false;
                try {
                    action.accept(next.get());
                    done = true;
                } finally {
                    scheduler.release(next.get(), done);
                }
            }
            return true;
        });
    }

    /** No task overtakes one that only lacks slots, which might else wait for ever. */
    private synchronized Optional<CellTask> take() {
        while (!failed && !waiting.isEmpty()) {
            OptionalInt ready = IntStream.range(0, waiting.size())
                    .filter(i -> waiting.get(i).needs().stream().noneMatch(unfinished::contains))
                    .findFirst();
            if (ready.isPresent() && taken + width(waiting.get(ready.getAsInt())) <= slots) {
                CellTask task = waiting.remove(ready.getAsInt());
                taken += width(task);
                return Optional.of(task);
            }
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("interrupted while waiting for a cell", e);
            }
        }
        return Optional.empty();
    }

    private synchronized void release(CellTask task, boolean done) {
        taken -= width(task);
        unfinished.remove(task.key());
        failed |= !done;
        notifyAll();
    }

    private int width(CellTask task) {
        return Math.min(slots, widths.applyAsInt(task));
    }
}
