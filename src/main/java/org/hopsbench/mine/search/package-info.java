/** The exact search for one embedding of a pattern. */
@Internal
@NullMarked
package org.hopsbench.mine.search;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
