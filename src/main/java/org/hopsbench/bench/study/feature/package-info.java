/** Studies of feature spaces: embedding, classification and retrieval. */
@Internal
@NullMarked
package org.hopsbench.bench.study.feature;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
