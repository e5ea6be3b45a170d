package org.hopsbench.bench.study.feature;

import java.util.List;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.OldStudy;
import org.hopsbench.bench.study.StudySpec;

/** A study whose cells follow the {@link FeatureProtocol}. */
interface FeatureStudy extends OldStudy {
    @Override
    default StudySpec.Input input() {
        return StudySpec.Input.DATABASE;
    }

    @Override
    default List<String> subjects() {
        return GraphKernels.SUBJECTS;
    }

    @Override
    default double allowedSeconds(Cell cell, int patterns) {
        return new FeatureProtocol(cell).allowedSeconds();
    }
}
