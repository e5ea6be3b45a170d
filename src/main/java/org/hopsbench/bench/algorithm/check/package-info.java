/**
 * Holds an estimator, an exact counter or a miner against its contract, on small seeded cases whose truth comes from
 * brute force. Start at {@link org.hopsbench.bench.algorithm.check.Checker}.
 */
@Internal
@NullMarked
package org.hopsbench.bench.algorithm.check;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
