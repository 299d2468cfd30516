package org.drobench.lp;

/** The LP solvers in OR-Tools whose duals can be trusted. */
public enum LpBackend {
    GLOP,
    CLP
}
