/** Seeded generators of graphs and patterns. A seed gives the same result on every machine. */
@NullMarked
package org.hopsbench.generate;

import org.jspecify.annotations.NullMarked;
