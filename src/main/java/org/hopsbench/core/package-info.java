/** The few types that every layer shares: seeded randomness, deadlines, outcomes and input errors. */
@NullMarked
package org.hopsbench.core;

import org.jspecify.annotations.NullMarked;
