/** Rooted Steiner tree: its monotone relaxation, roundings and exact recourse. */
@NullMarked
package org.drobench.steiner;

import org.jspecify.annotations.NullMarked;
