/** The approximation algorithms, the solvers to compare them with, and sample averaging. */
@NullMarked
package org.drobench.approx;

import org.jspecify.annotations.NullMarked;
