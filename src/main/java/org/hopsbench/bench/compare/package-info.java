/** Holds two stored runs against each other. */
@Internal
@NullMarked
package org.hopsbench.bench.compare;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
