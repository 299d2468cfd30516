/** A local search for small instances on which a solver does badly. */
@Internal
@NullMarked
package org.drobench.harness.hunt;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
