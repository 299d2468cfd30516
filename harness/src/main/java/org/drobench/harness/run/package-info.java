/** Executes runs in a pool of worker JVMs, whose time and memory are limited from outside. */
@Internal
@NullMarked
package org.drobench.harness.run;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
