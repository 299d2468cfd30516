/** Networks of roads or cables: their readers, their parts, and their shortest paths. */
@Internal
@NullMarked
package org.drobench.generators.format.network;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
