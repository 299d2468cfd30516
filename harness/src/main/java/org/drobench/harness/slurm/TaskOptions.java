package org.drobench.harness.slurm;

/** The options of {@code run} that reach the tasks of an array. */
public record TaskOptions(boolean fresh, boolean verbose) {}
