/** A solver that is a program: the task that it is given, and the lines that it answers with. */
@Internal
@NullMarked
package org.drobench.harness.program;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
