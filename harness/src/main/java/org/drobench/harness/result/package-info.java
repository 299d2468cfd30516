/** What is known about a finished run: the one record that the store, the tables and the report share. */
@Internal
@NullMarked
package org.drobench.harness.result;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
