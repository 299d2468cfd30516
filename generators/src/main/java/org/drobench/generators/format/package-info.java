/**
 * What the readers of files share: the formats and their keys, the {@code Source} that is read, and the results,
 * {@code Instance} and {@code Observed}. Reading starts in {@code detect.InstanceFiles} and {@code observed.ObservedFiles}.
 */
@Internal
@NullMarked
package org.drobench.generators.format;

import org.drobench.Internal;
import org.jspecify.annotations.NullMarked;
