/** The canvas that every picture is drawn on, and the file formats that come from it. */
@Internal
@NullMarked
package org.hopsbench.bench.canvas;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
