/**
 * The kinds of measurement. A {@link org.hopsbench.study.Study} turns one {@link org.hopsbench.study.Cell} into rows;
 * it knows nothing of definitions, forks or files.
 */
@Internal
@NullMarked
package org.hopsbench.study;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
