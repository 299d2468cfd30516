package org.drobench.harness.result;

/** How a measured ratio compares with a proven factor. */
public enum Verdict implements Labelled {
    HOLDS,
    /** Above the factor proven on the sample: a bug. */
    VIOLATED,
    /** Above the paper's factor against the true distribution, which too few samples can cause. */
    EXCEEDED,
    UNDECIDED,
    NO_BOUND
}
