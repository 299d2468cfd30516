package org.drobench.oracle;

/** Abandons a search whose deadline has passed. Solvers catch it, and answer with what they had before. */
public final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutOfTime() {
        super("the deadline has passed");
    }
}
