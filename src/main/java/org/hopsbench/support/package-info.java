/** Plumbing that knows nothing of graphs: files, digests, numbers, TOML and threads. */
@Internal
@NullMarked
package org.hopsbench.support;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
