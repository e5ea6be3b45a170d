/**
 * Counting the embeddings of a pattern in a graph, exactly or by sampling.
 *
 * <p>Bind a pattern to a graph as a {@link org.hopsbench.count.Query}, pick an algorithm from {@link
 * org.hopsbench.count.Algorithms} and call {@link org.hopsbench.count.Counting#count}. To add an algorithm, implement
 * {@link org.hopsbench.count.Estimator} or {@link org.hopsbench.count.ExactCounter}.
 */
@NullMarked
package org.hopsbench.count;

import org.jspecify.annotations.NullMarked;
