/** Balls of distributions, and the worst distribution in them for given scenario costs. */
@Internal
@NullMarked
package org.drobench.ambiguity;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
