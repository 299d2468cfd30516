/** One decision for one instance and one log. */
@Internal
@NullMarked
package org.drobench.harness.solve;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
