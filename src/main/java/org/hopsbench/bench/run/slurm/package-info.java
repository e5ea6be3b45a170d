/** Hands a run's unfinished cells to Slurm as job arrays, and asks what became of them. */
@Internal
@NullMarked
package org.hopsbench.bench.run.slurm;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
