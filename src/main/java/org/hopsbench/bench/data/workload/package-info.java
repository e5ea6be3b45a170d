/** Generators of patterns that need a count or a canonical form. */
@Internal
@NullMarked
package org.hopsbench.bench.data.workload;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
