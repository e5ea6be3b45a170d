/** Mining with HOPS as the matching operator. */
@Internal
@NullMarked
package org.hopsbench.mine.hops;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
