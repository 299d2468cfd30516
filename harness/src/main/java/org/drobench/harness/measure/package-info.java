/** Runs one solver, and judges its answer against the optimum and its own guarantee. */
@Internal
@NullMarked
package org.drobench.harness.measure;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
