package org.hopsbench.bench.run;

import java.util.OptionalInt;
import java.util.function.Consumer;
import org.hopsbench.bench.data.DataFolder;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.internal.runtime.Heap;
import org.hopsbench.internal.runtime.Workers;

/**
 * Where and how a process measures.
 *
 * @param jobs how many threads of cells may run at once. If the user has not said, a timed cell runs alone, and the others
 *     share the cores
 */
public record RunSetup(RunFolder run, DataFolder data, JmhExtras extras, OptionalInt jobs, Consumer<String> progress) {
    /** How many timed cells may run at once. */
    int timedJobs() {
        return jobs.orElse(1);
    }

    /** A profiler should see its fork alone. */
    int slots() {
        return jobs.orElse(extras.keep() ? 1 : Workers.cores());
    }

    /** How many of the slots a cell takes: as many as its threads, or its share of the memory. */
    int width(CellTask task) {
        if (jobs.isPresent()) {
            return task.threads();
        }
        return task.cell().timed()
                ? slots()
                : Math.max(task.threads(), (int) Math.ceil(slots() * Heap.shareOfMemory(task.heapMegabytes() << 20)));
    }
}
