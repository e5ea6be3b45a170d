/** Studies of the data itself: sizes, structure and loading. */
@Internal
@NullMarked
package org.hopsbench.bench.study.graph;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
