/** Studies of estimators and exact counters. */
@Internal
@NullMarked
package org.hopsbench.bench.study.counting;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
