/** Confidence limits on how far a plan is from the true optimum, and a sample that grows until one is small enough. */
@Internal
@NullMarked
package org.drobench.harness.confidence;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
