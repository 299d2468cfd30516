/** The {@code drobench} command, with one class for each subcommand. */
@Internal
@NullMarked
package org.drobench.harness.cli;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
