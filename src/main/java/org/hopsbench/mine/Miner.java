package org.hopsbench.mine;

import java.util.List;
import org.hopsbench.core.Internal;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Spelling;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/** Finds the connected patterns that occur in many graphs of a database. Implementations are stateless. */
public interface Miner {
    /** What users type: lower case, with hyphens. By default the name of the class, spelt so. */
    default String name() {
        return Spelling.hyphenated(getClass());
    }

    default String description() {
        return "";
    }

    default String citation() {
        return "";
    }

    /** Whether it reports no pattern with a cycle. */
    default boolean treesOnly() {
        return true;
    }

    /** Whether it draws {@link MiningOptions#samples} and so may miss patterns and understate supports. */
    default boolean probabilistic() {
        return false;
    }

    /** Whether a graph may support a pattern that it holds only after a few edits. Such a miner has no recall. */
    @Internal
    default boolean approximate() {
        return false;
    }

    /** Its own settings, beyond the {@link MiningOptions}. */
    @Internal
    default List<Key<?>> keys() {
        return List.of();
    }

    /** This miner with its own settings as given. Throws {@link Settings.Fault} for a bad one. */
    @Internal
    default Miner configured(Settings settings) {
        return this;
    }

    /**
     * Every pattern reported is frequent, and occurs in each graph that is said to support it, for the two variants of REAFUM
     * up to a few edits. Vertex values play no part.
     * Unless the time budget ends the run, the result does not depend on the number of threads.
     */
    MiningResult mine(List<Graph> database, MiningOptions options);
}
