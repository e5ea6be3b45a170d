/** The built-in kinds of chart. */
@Internal
@NullMarked
package org.hopsbench.bench.report.chart;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
