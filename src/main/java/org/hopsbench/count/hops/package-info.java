/** HOPS, the estimator for tree patterns, in a tuned and a literal form. */
@Internal
@NullMarked
package org.hopsbench.count.hops;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
