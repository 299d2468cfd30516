/** Set cover, vertex cover and edge cover: their recourse, roundings and adversaries. */
@NullMarked
package org.drobench.cover;

import org.jspecify.annotations.NullMarked;
