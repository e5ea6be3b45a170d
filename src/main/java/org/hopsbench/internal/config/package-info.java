/** TOML files, whose faults are reported with their line. */
@Internal
@NullMarked
package org.hopsbench.internal.config;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
