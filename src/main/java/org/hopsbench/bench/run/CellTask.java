package org.hopsbench.bench.run;

import java.util.Optional;
import java.util.Set;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.Study;

/**
 * A cell whose data is present, with what a scheduler has to know of it.
 *
 * @param key the same for cells whose definition, data and code are the same
 * @param pacer the task without whose rows this one cannot start
 * @param needs the keys of the tasks that come first: the pacer and the ground truth
 */
public record CellTask(Plan plan, Cell cell, String key, Optional<CellTask> pacer, Set<String> needs) {
    /** Starting a JVM and loading a small graph. */
    private static final double SECONDS_PER_FORK = 1;

    public String experiment() {
        return plan.definition().id();
    }

    public int threads() {
        return cell.threads();
    }

    /** A guess. */
    public double expectedSeconds() {
        return SECONDS_PER_FORK + study().expectedSeconds(cell, plan.patterns(cell));
    }

    /** If every budget and deadline is used up. */
    public double allowedSeconds() {
        return Math.max(expectedSeconds(), SECONDS_PER_FORK + study().allowedSeconds(cell, plan.patterns(cell)));
    }

    /** Of the graph or database, as far as that is known without loading it; else 0. */
    public long edges() {
        return plan.edges(cell);
    }

    /** Whether it keeps patterns and their embeddings in memory, besides its data. */
    public boolean mines() {
        return study().input() == Study.Input.DATABASE;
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

    private Study study() {
        return Study.named(cell.study());
    }
}
