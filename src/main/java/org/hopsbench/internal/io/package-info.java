/** Reading and writing files: text in any encoding, binary arrays, digests, and writes that are whole or not at all. */
@Internal
@NullMarked
package org.hopsbench.internal.io;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
