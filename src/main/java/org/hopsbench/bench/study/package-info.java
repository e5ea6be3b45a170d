/**
 * The kinds of measurement. A {@link org.hopsbench.bench.study.Study} turns one {@link org.hopsbench.bench.study.Cell} into rows;
 * it knows nothing of definitions, forks or files.
 */
@Internal
@NullMarked
package org.hopsbench.bench.study;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
