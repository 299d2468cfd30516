/** Readers of observed scenarios: baskets, matrices and logs. Reading starts in {@code ObservedFiles}. */
@Internal
@NullMarked
package org.drobench.generators.format.observed;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
