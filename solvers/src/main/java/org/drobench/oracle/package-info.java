/** Searches of the ball for the distribution under which a first stage's relaxed recourse is dearest. */
@Internal
@NullMarked
package org.drobench.oracle;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
