/** Studies of miners and their operators. */
@Internal
@NullMarked
package org.hopsbench.bench.study.mining;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
