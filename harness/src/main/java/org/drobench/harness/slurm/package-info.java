/** Executes runs as a Slurm job array, on nodes that share the result folder. */
@Internal
@NullMarked
package org.drobench.harness.slurm;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
