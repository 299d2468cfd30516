/** What changed between two runs of an experiment, or of the benchmarks. */
@Internal
@NullMarked
package org.drobench.harness.compare;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
