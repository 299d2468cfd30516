package org.drobench.harness.measure;

/** Two proven bounds that cannot both hold. No figure of the run can be trusted. */
public final class Contradiction extends RuntimeException {
    private static final long serialVersionUID = 1;

    Contradiction(String lowerName, double lower, String upperName, double upper) {
        super("contradiction: " + upperName + " (" + upper + ") is below " + lowerName + " (" + lower
                + "); this is a bug in the solver or in drobench, so no figure of the run is reported");
    }
}
