/** Result folders: finished runs, their logs and baselines, and what is needed to repeat them. */
@Internal
@NullMarked
package org.drobench.harness.store;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
