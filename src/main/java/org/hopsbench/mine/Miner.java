package org.hopsbench.mine;

import java.util.List;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Spelling;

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

    /**
     * Every pattern reported is frequent, and occurs in each graph that is said to support it. Vertex values play no
     * part. Unless the time budget ends the run, the result does not depend on the number of threads.
     */
    MiningResult mine(List<Graph> database, MiningOptions options);
}
