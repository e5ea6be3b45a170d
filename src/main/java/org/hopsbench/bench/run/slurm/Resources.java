package org.hopsbench.bench.run.slurm;

import java.util.OptionalLong;
import org.hopsbench.bench.run.CellTask;

/** What a job asks for. Times and heaps come in coarse steps, so that many cells share an array. */
record Resources(long minutes, long cpus, long heapMegabytes, long megabytes) {
    /** With one, the JVM would choose another collector, and compile on the algorithm's time. */
    private static final int LEAST_CPUS = 2;

    private static final int LEAST_MINUTES = 15;
    private static final int MINUTES_PER_DAY = 24 * 60;
    /** For loading, which gets a further second for each million edges, and for a busy file system. */
    private static final int SPARE_SECONDS = 600;

    private static final double MARGIN = 1.25;

    private static final int REPORT_HEAP = 4096;

    /** For the JVM that starts and watches the fork. */
    private static final int PARENT_MEGABYTES = 768;

    /**
     * For one cell.
     *
     * @param chosenHeap the user's, in megabytes
     * @param tooShort a limit in minutes that has stopped this cell before, or 0
     */
    static Resources of(CellTask task, OptionalLong chosenHeap, long tooShort, Site site) {
        double seconds = MARGIN * task.allowedSeconds() + SPARE_SECONDS + (double) task.edges() / 1e6;
        return fitted(
                step(Math.max(seconds / 60, 2.0 * (double) tooShort)),
                task.threads(),
                task.heapMegabytes(),
                // An external program may take as much as the heap, beside a fork that holds the data.
                task.external() ? 2 : MARGIN,
                chosenHeap,
                site);
    }

    static Resources ofReport(OptionalLong chosenHeap, Site site) {
        return fitted(60, 1, REPORT_HEAP, MARGIN, chosenHeap, site);
    }

    /** The harness's own wishes shrink to what the site has. A heap that the user chose does not, and Slurm refuses it. */
    private static Resources fitted(
            long minutes, int threads, long wishedHeap, double perHeap, OptionalLong chosenHeap, Site site) {
        long fitting = site.managesMemory()
                ? (long) Math.max((double) site.megabytes() - PARENT_MEGABYTES, (double) site.megabytes() / 2)
                : Site.UNLIMITED;
        long heap = chosenHeap.orElse(Math.min(wishedHeap, (long) ((double) fitting / perHeap)));
        long megabytes = (long) ((double) heap * perHeap) + PARENT_MEGABYTES;
        return new Resources(
                Math.min(minutes, site.minutes()),
                Math.min(Math.max(LEAST_CPUS, threads), site.cpus()),
                heap,
                site.managesMemory() ? Math.max(heap, Math.min(megabytes, site.megabytes())) : 0);
    }

    /** A quarter of an hour, doubled up to 16 hours; then whole days. */
    private static long step(double minutes) {
        long doubled = LEAST_MINUTES;
        while (doubled < Math.min(minutes, MINUTES_PER_DAY)) {
            doubled *= 2;
        }
        return doubled < MINUTES_PER_DAY
                ? doubled
                : MINUTES_PER_DAY * (long) Math.ceil(Math.min(365, minutes / MINUTES_PER_DAY));
    }
}
