package org.hopsbench.bench.study.mining;

import java.util.List;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.OldStudy;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.mine.reafum.Reafum;

/** A study whose cells follow the {@link ReafumProtocol}. */
interface ReafumStudy extends OldStudy {
    @Override
    default StudySpec.Input input() {
        return StudySpec.Input.DATABASE;
    }

    @Override
    default List<String> subjects() {
        return List.of(Reafum.NAME, ReafumProtocol.GREEDY);
    }

    /** The guess reads every setting of the protocol. */
    @Override
    default void check(Cell cell) {
        expectedSeconds(cell, 0);
    }

    @Override
    default double expectedSeconds(Cell cell, int patterns) {
        return new ReafumProtocol(cell).expectedSeconds();
    }

    @Override
    default double allowedSeconds(Cell cell, int patterns) {
        // One run, and as long again for the exact mining or the scoring after it.
        return expectedSeconds(cell, patterns) + 2 * Durations.seconds(new ReafumProtocol(cell).time());
    }
}
