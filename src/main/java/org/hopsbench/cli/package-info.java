/** The command line: argument parsing and printing only. */
@Internal
@NullMarked
package org.hopsbench.cli;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
