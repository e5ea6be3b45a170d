/** Frequent pattern mining in databases of graphs. Start at {@link org.hopsbench.mine.Miners}. */
@NullMarked
package org.hopsbench.mine;

import org.jspecify.annotations.NullMarked;
