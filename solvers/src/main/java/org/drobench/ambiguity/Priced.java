package org.drobench.ambiguity;

import java.util.Comparator;
import org.drobench.model.Scenario;

/** A scenario with its recourse cost. */
public record Priced(Scenario scenario, double cost) {
    /** Dearer ones first; equal ones in the scenarios' own order. */
    public static final Comparator<Priced> DEAREST_FIRST =
            Comparator.comparingDouble(Priced::cost).reversed().thenComparing(Priced::scenario);
}
