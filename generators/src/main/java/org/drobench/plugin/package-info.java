/**
 * What a jar implements to add a solver, a sampler, a generator, a ball or an oracle to specs. It lists each class in
 * {@code META-INF/services/org.drobench.plugin.Plugin}.
 */
@NullMarked
package org.drobench.plugin;

import org.jspecify.annotations.NullMarked;
