package org.hopsbench.bench.run;

import java.util.List;
import java.util.Set;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.StudySpec;

/**
 * A cell whose data is present, with what a scheduler has to know of it.
 *
 * @param key the same for cells whose definition, data and code are the same
 * @param inputs the tasks whose results shape its work
 * @param needs the keys of the tasks that come first: the inputs, and those that score it
 */
public record CellTask(Plan plan, Cell cell, String key, List<CellTask> inputs, Set<String> needs) {
    /** Starting a JVM and loading a small graph. */
    private static final double SECONDS_PER_FORK = 1;

    private static final int COUNTING_HEAP = 2048;
    private static final int MINING_HEAP = 8192;
    private static final int BYTES_PER_EDGE = 48;

    public String experiment() {
        return plan.definition().id();
    }

    public int threads() {
        return cell.threads();
    }

    /** A guess. */
    public double expectedSeconds() {
        return SECONDS_PER_FORK + plan.cost(cell).expectedSeconds();
    }

    /** If every budget and deadline is used up. */
    public double allowedSeconds() {
        return Math.max(expectedSeconds(), SECONDS_PER_FORK + plan.cost(cell).allowedSeconds());
    }

    /** Of the graph or database, as far as that is known without loading it; else 0. */
    public long edges() {
        return plan.edges(cell);
    }

    /** A generous heap. It depends on the data and the kind of study alone, so that rivals get the same. */
    public long heapMegabytes() {
        long heap = plan.study(cell).spec().input() == StudySpec.Input.DATABASE ? MINING_HEAP : COUNTING_HEAP;
        while (heap < (edges() * BYTES_PER_EDGE) >> 20) {
            heap *= 2;
        }
        return heap;
    }

    /** Whether a program runs beside the fork. */
    public boolean external() {
        return plan.provider(cell)
                .filter(provider -> provider.role().external())
                .isPresent();
    }

    /** Such as "accuracy hops on yeast, repetition 2". */
    @Override
    public String toString() {
        return (cell.study() + " " + cell.algorithm()).strip() + " on " + cell.graph()
                + (cell.repetition() > 1 ? ", repetition " + cell.repetition() : "");
    }
}
