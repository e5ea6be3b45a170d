/** What a run stores: rows, their CSV form, the record of the run, and where these files go. */
@Internal
@NullMarked
package org.hopsbench.bench.result;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
