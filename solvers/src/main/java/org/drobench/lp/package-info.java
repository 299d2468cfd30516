/** A small model of linear and integer programs, and the only code that touches a solver binding. */
@NullMarked
package org.drobench.lp;

import org.jspecify.annotations.NullMarked;
