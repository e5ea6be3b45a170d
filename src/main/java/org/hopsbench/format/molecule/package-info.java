/** Molecules in SMILES and SDF, as graphs of atoms and bonds. */
@Internal
@NullMarked
package org.hopsbench.format.molecule;

import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
