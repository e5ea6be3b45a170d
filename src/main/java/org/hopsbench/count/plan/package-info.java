/** Building blocks that the samplers and the exact counters share. */
@Internal
@NullMarked
package org.hopsbench.count.plan;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
