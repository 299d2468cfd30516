package org.drobench.generators.format;

import java.util.Optional;
import java.util.OptionalDouble;
import org.drobench.generators.input.DecimalMark;

/**
 * How to read an instance file. Each component is the spec key of the same name, in lower case with hyphens.
 *
 * @param format one of {@link InstanceFiles#formats()}; detected if empty
 * @param problem needed where the format serves more than one
 * @param inflation recourse cost over cost; needed, since none of these formats has recourse costs
 * @param dropUnservable leave out elements that nothing can serve, instead of refusing the file
 * @param decimal detected if empty
 * @param places for tables of places and TSPLIB files
 * @param clients keep only the clients that this log names ({@code clients: observed})
 * @param facilities keep only the facilities that this log names ({@code facilities: observed})
 */
public record FileOptions(
        Optional<String> format,
        Optional<String> problem,
        OptionalDouble inflation,
        boolean dropUnservable,
        Optional<String> encoding,
        Optional<DecimalMark> decimal,
        PlaceOptions places,
        Optional<Observed> clients,
        Optional<Observed> facilities) {}
