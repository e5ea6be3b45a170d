/** Statistics over the embeddings of a pattern: confusion matrices, conditional tables, and features for learning. */
@Internal
@NullMarked
package org.hopsbench.count.statistics;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
