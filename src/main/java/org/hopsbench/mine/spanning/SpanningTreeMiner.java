package org.hopsbench.mine.spanning;

import org.hopsbench.mine.Miner;

/**
 * A miner that draws spanning trees of each graph once, and looks for all patterns in those. So its test is monotone and can
 * embed further graphs, and the bounds of {@link Importance} hold for it.
 */
public interface SpanningTreeMiner extends Miner {
    /** Whether it draws the trees of each bag of blocks and combines them, rather than those of whole components. */
    boolean boosted();

    @Override
    default boolean probabilistic() {
        return true;
    }
}
