/**
 * Reads the sheets of xlsx workbooks (ECMA-376) with the JDK's XML parser, so as to see what a table of values hides:
 * merged cells, errors, and formulas that were never computed.
 */
@Internal
@NullMarked
package org.drobench.generators.input.xlsx;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
