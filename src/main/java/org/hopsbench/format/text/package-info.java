/** The formats of lines and brackets, from gSpan to GML, and the datasets that consist of several such files. */
@Internal
@NullMarked
package org.hopsbench.format.text;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
