/** Rows of typed columns, and tables of them. */
@Internal
@NullMarked
package org.hopsbench.bench.table;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
