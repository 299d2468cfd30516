/** What every reader of a user's file shares: decoding, tables, numbers, names and size limits. */
@Internal
@NullMarked
package org.drobench.generators.input;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
