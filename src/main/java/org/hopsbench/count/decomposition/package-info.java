/** The samplers of Fürer and Kasiviswanathan, which place a pattern class by class of a decomposition. */
@Internal
@NullMarked
package org.hopsbench.count.decomposition;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
