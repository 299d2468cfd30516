/** From a spec's YAML to its planned runs. */
@Internal
@NullMarked
package org.drobench.harness.spec;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
