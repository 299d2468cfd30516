/** Readers of the public benchmark formats, edge lists and lists of sets. */
@Internal
@NullMarked
package org.drobench.generators.format.benchmark;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
