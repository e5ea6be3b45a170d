/** Immutable labelled graphs in compressed arrays, and the patterns that are sought in them. */
@NullMarked
package org.hopsbench.graph;

import org.jspecify.annotations.NullMarked;
