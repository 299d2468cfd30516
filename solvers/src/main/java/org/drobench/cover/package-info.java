/** Set cover, vertex cover and edge cover: their recourse, roundings, adversaries and cuts. */
@NullMarked
package org.drobench.cover;

import org.jspecify.annotations.NullMarked;
