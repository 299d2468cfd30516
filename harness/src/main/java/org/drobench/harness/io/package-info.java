/** What the system can refuse: writes that a crash or a full disk never leaves half done, and address space. */
@Internal
@NullMarked
package org.drobench.harness.io;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
