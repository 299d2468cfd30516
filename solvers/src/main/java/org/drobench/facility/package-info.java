/** Facility location, with or without capacities: its recourse, roundings, adversary and cuts. */
@NullMarked
package org.drobench.facility;

import org.jspecify.annotations.NullMarked;
