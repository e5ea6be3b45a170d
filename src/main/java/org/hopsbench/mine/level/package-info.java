/** The levelwise search that all built-in miners share, and the place where a matching operator plugs in. */
@Internal
@NullMarked
package org.hopsbench.mine.level;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
