package org.drobench.model;

/** An integer recourse: what is bought late, and its cost together with that of serving the scenario. */
public record Response(Purchase bought, double cost) {}
