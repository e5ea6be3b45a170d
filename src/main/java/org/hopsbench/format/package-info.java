/** Reads graphs, databases and patterns from files, whose format is recognised by content. Start at {@link org.hopsbench.format.GraphFiles}. */
@NullMarked
package org.hopsbench.format;

import org.jspecify.annotations.NullMarked;
