/** Seeded families of instances: random ones, and those built to be hard. */
@Internal
@NullMarked
package org.drobench.generators.family;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
