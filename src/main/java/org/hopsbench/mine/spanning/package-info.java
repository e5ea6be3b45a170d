/** The miners that look for patterns in spanning trees of the graphs. */
@Internal
@NullMarked
package org.hopsbench.mine.spanning;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
