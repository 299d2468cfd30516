/** The HTML report, its figures and its LaTeX table, from stored runs alone. */
@Internal
@NullMarked
package org.drobench.harness.report;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
