/** The exact cost of a first stage and the exact optimum, with integer recourse, as proven intervals under limits. */
@NullMarked
package org.drobench.exact;

import org.jspecify.annotations.NullMarked;
