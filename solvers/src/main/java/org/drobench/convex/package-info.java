/** Convex minimisation over the unit box. It knows vectors and an oracle, and nothing of scenarios. */
@Internal
@NullMarked
package org.drobench.convex;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
