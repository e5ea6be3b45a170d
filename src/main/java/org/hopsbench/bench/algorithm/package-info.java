/** The algorithms that one command knows: built-in ones, plug-ins and external programs. */
@Internal
@NullMarked
package org.hopsbench.bench.algorithm;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
