/** YAML that remembers its lines, and the key definitions from which parsing, grids, help and the schema derive. */
@Internal
@NullMarked
package org.drobench.generators.config;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
