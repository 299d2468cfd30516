/** Uncapacitated facility location: its recourse, roundings and adversary. */
@NullMarked
package org.drobench.facility;

import org.jspecify.annotations.NullMarked;
