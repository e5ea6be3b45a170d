/** What all readers share: their interface, the state of one call, the graph being built, and the splitting of lines. */
@Internal
@NullMarked
package org.hopsbench.format.parse;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
