/** Rows of typed columns, as studies give them and result files hold them. */
@NullMarked
package org.hopsbench.bench.table;

import org.jspecify.annotations.NullMarked;
