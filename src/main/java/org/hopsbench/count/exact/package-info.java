/** The exact counter that supplies ground truth. */
@Internal
@NullMarked
package org.hopsbench.count.exact;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
