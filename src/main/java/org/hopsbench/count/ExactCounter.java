package org.hopsbench.count;

import java.math.BigInteger;
import org.hopsbench.core.DeadlineException;

/** An algorithm that finds the true count. */
public interface ExactCounter extends CountingAlgorithm {
    /** Counts, or throws {@link DeadlineException} when the task's deadline passes. */
    BigInteger count(Task task);
}
