/** Writing files so that a crash or a full disk never leaves half of one. */
@Internal
@NullMarked
package org.drobench.harness.io;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
