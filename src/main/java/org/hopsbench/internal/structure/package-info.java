/** What a graph's blocks tell: its spanning trees, its local easiness, and whether it has a Hamiltonian path. */
@Internal
@NullMarked
package org.hopsbench.internal.structure;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
