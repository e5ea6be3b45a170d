/** The miners that find every frequent pattern by searching for embeddings. */
@Internal
@NullMarked
package org.hopsbench.mine.exact;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
