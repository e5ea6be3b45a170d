/** The kinds of measurement. A {@link org.hopsbench.bench.study.Study} turns one cell into rows, and knows nothing of definitions, forks or files. */
@NullMarked
package org.hopsbench.bench.study;

import org.jspecify.annotations.NullMarked;
