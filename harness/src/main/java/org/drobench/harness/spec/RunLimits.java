package org.drobench.harness.spec;

/** The hard limits of one run, which are enforced from outside it. */
public record RunLimits(double seconds, long memoryBytes) {}
