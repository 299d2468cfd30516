package org.drobench.generators.input;

/** The character before the fraction of a number in a table. */
public enum DecimalMark {
    POINT,
    COMMA
}
