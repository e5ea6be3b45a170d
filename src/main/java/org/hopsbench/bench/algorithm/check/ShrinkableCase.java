package org.hopsbench.bench.algorithm.check;

import java.util.List;
import java.util.stream.Stream;

/** An input for an algorithm that can be simplified and written out. */
interface ShrinkableCase<C extends ShrinkableCase<C>> {
    /** The cases that are one step simpler, the boldest steps first. */
    Stream<C> simpler();

    /** The subcommand of {@code hops} that takes it. */
    String command();

    List<Counterexample.Input> inputs();

    /** The flags that belong to the case, whatever the budget. */
    List<String> flags();
}
