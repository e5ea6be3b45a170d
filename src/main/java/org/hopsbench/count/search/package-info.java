/** The baselines that visit embeddings one by one. */
@Internal
@NullMarked
package org.hopsbench.count.search;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
