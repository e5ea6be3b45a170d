package org.hopsbench.mine;

import org.hopsbench.core.Rng;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.text.Spelling;

/**
 * A test for subtrees. As a plug-in it becomes a miner of the same name: the level search of the built-in miners makes
 * the candidates and counts their supports. Implementations are stateless.
 */
public interface MatchingOperator {
    /** The test for one graph. Several threads may use it at once. */
    @FunctionalInterface
    interface Test {
        /**
         * May miss an occurrence if the operator is probabilistic, but never invents one. The tree has an edge, and its
         * labels are to be matched by name. All randomness must come from the argument.
         */
        boolean contains(Pattern tree, Rng rng);
    }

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

    /** Whether it uses {@link MiningOptions#samples} and so may miss occurrences. */
    default boolean probabilistic() {
        return true;
    }

    /** Called once for each graph of the database, on the budget's time. */
    Test prepare(Graph graph, MiningOptions options, Rng rng);
}
