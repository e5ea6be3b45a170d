/** Reads and writes GraphML. */
@Internal
@NullMarked
package org.hopsbench.format.xml;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
