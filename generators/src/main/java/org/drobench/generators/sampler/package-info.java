/** The samplers that a spec can name, each conditioned exactly on the scenario space. */
@Internal
@NullMarked
package org.drobench.generators.sampler;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
