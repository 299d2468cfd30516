/** Runs as rows and as statistics: the CSV files and the terminal's tables. */
@Internal
@NullMarked
package org.drobench.harness.table;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
