/** Users' own programs: how a spec names one, and how it is started, limited and ended. */
@Internal
@NullMarked
package org.drobench.generators.program;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
