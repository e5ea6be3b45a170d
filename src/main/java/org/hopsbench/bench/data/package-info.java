/** Turns the names of graphs and pattern sets into data: the catalogue, the data folder, generators and downloads. */
@Internal
@NullMarked
package org.hopsbench.bench.data;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
