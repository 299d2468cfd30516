package org.drobench.harness.spec;

/**
 * How the optimum is found. Where it is not enabled, the other components hold their defaults.
 *
 * @param backend {@code auto}, {@code jscipopt} or {@code or-tools}
 */
public record BaselineOptions(boolean enabled, String backend, double seconds) {}
