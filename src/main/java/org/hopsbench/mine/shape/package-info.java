/** Patterns and graphs as the miners hold them: numbered labels, flat arrays and canonical forms. */
@Internal
@NullMarked
package org.hopsbench.mine.shape;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
