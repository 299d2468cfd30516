package org.drobench.harness.result;

/** How a run ended. */
public enum Status implements Labelled {
    OK,
    NOT_APPLICABLE,
    TIMEOUT,
    OUT_OF_MEMORY,
    ERROR;

    public boolean failed() {
        return this != OK && this != NOT_APPLICABLE;
    }
}
