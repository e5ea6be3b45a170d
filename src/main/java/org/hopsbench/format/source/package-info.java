/** Finds the bytes behind a path: files, folders, archives and pipes, packed or not. */
@Internal
@NullMarked
package org.hopsbench.format.source;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
