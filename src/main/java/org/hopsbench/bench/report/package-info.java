/** Derives tables, verdicts, charts and the HTML report from a run's stored files, and from nothing else. */
@Internal
@NullMarked
package org.hopsbench.bench.report;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
