package org.drobench.generators.sampler;

import java.nio.file.Path;
import java.util.List;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.Place;
import org.drobench.generators.input.Names;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;

/** The instance that a sampler is built for, and the folder in which a command runs. */
record Target(Problem problem, Names names, int maxSize, Path folder) {
    int element(Name name) {
        return name.in(names, "element");
    }

    /** A scenario that the user wrote out. */
    Scenario scenario(List<Name> elements, Place place) {
        return checked(Scenario.of(elements.stream().mapToInt(this::element).toArray()), place);
    }

    Scenario checked(Scenario scenario, Place place) {
        if (scenario.size() > maxSize) {
            throw place.fault("this scenario has " + scenario.size() + " elements, but max-size is " + maxSize
                    + "; raise max-size or shorten the scenario");
        }
        return scenario;
    }
}
