/** JMH benchmarks of the hot loops. JMH needs their classes and parameters to be public. */
@Internal
@NullMarked
package org.drobench.harness.bench;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
