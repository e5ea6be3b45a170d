package org.hopsbench.bench.run;

import java.util.List;
import org.hopsbench.internal.text.Durations;

/** Numbers the cells as they start, and guesses the time left. The guess leans on the pace so far as that grows. */
final class TimeLeft {
    private final int jobs;
    private int cells;
    private int started;
    private double expectedInAll;
    private double expectedSoFar;
    private double spentSoFar;

    TimeLeft(int jobs) {
        this.jobs = jobs;
    }

    synchronized void add(List<CellTask> tasks) {
        cells += tasks.size();
        expectedInAll += tasks.stream().mapToDouble(CellTask::expectedSeconds).sum();
    }

    /** Such as "[3/40, 2 min left]". */
    synchronized String start() {
        started++;
        double prior = expectedInAll / 10 + 1;
        double left = Math.max(0, expectedInAll - expectedSoFar) * (spentSoFar + prior) / (expectedSoFar + prior);
        return "[" + started + "/" + cells + ", " + Durations.rough(left / jobs) + " left]";
    }

    synchronized void finish(CellTask task, double seconds) {
        expectedSoFar += task.expectedSeconds();
        spentSoFar += seconds;
    }
}
