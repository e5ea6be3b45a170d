/** Edge lists and tables of labels, as scripts and spreadsheets save them. */
@Internal
@NullMarked
package org.hopsbench.format.table;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
