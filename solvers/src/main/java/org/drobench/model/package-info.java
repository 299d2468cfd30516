/** The vocabulary of two-stage distributionally robust optimization. */
@NullMarked
package org.drobench.model;

import org.jspecify.annotations.NullMarked;
