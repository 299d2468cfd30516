/** Readers of public instance formats, tables of places and logs of observed scenarios. */
@Internal
@NullMarked
package org.drobench.generators.format;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
