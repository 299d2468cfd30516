/** Tells an instance file's format from its content, and hands it to that format's reader. */
@Internal
@NullMarked
package org.drobench.generators.format.detect;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
