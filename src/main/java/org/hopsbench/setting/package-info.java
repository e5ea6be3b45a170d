/** Settings as typed keys, which flags, definitions and the manual's tables all come from. */
@NullMarked
package org.hopsbench.setting;

import org.jspecify.annotations.NullMarked;
