/** Programs of other authors as competitors: their entries, their input files, their processes and their output. */
@Internal
@NullMarked
package org.hopsbench.bench.algorithm.external;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
