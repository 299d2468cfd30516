/** Readers of tables of places ({@code Places}) and of distances ({@code DistanceJoin}). {@code Sites} makes a problem of either. */
@Internal
@NullMarked
package org.drobench.generators.format.places;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
