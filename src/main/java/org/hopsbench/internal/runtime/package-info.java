/** The threads and the heap of this JVM. */
@Internal
@NullMarked
package org.hopsbench.internal.runtime;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
