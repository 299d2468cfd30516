/** Rechecks a result folder from its own copies of the inputs. */
@Internal
@NullMarked
package org.drobench.harness.verify;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
