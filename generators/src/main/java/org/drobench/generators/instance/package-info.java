/** The native instance format, in a file of its own or in place in a spec, and the keys that a planner adds to any instance. */
@Internal
@NullMarked
package org.drobench.generators.instance;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
