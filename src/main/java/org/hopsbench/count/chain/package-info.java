/**
 * Sequential importance sampling, the kernel of HOPS and of the decomposition samplers. An algorithm says in which
 * groups and order the pattern's vertices are placed, and {@link org.hopsbench.count.chain.Chain} compiles that.
 */
@Internal
@NullMarked
package org.hopsbench.count.chain;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
