/** Runs definitions: expands them to cells, measures each in a JMH fork, and keeps what is finished. */
@Internal
@NullMarked
package org.hopsbench.bench.run;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
