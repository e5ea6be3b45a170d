/** Experiment definitions: what a TOML file says to measure, tabulate, draw and test. */
@Internal
@NullMarked
package org.hopsbench.bench.definition;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
