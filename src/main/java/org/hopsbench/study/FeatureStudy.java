package org.hopsbench.study;

import java.util.List;

/** A study whose cells follow the {@link FeatureProtocol}. */
interface FeatureStudy extends Study {
    @Override
    default Input input() {
        return Input.DATABASE;
    }

    @Override
    default List<String> subjects() {
        return Spaces.SUBJECTS;
    }

    @Override
    default double allowedSeconds(Cell cell, int patterns) {
        return new FeatureProtocol(cell).allowedSeconds();
    }
}
