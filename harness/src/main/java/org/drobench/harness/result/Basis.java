package org.drobench.harness.result;

/** What the figures against the true distribution rest on. */
public enum Basis implements Labelled {
    EXACT,
    BOUNDED,
    ESTIMATED
}
