/** Numbers, durations and names as people write them. */
@Internal
@NullMarked
package org.hopsbench.internal.text;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
