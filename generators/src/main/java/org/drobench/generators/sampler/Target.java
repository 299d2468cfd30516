package org.drobench.generators.sampler;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.Place;
import org.drobench.generators.format.Instance;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Text;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;

/** What a sampler is built for. A command runs in {@code folder}, and {@code summaries} gets the account of each file. */
record Target(Instance instance, ScenarioSpace space, Path folder, Consumer<InputSummary> summaries) {
    Problem problem() {
        return instance.problem();
    }

    /** The elements, and after them the names that stand for no demand. */
    Names names() {
        return instance.vocabulary().names();
    }

    int element(Name name) {
        int index = name.in(names(), "element");
        if (index >= problem().elements()) {
            throw name.place()
                    .fault(Text.quote(name.text())
                            + " is the root, or was left out by `drop-unservable`; remove it here");
        }
        return index;
    }

    /** A scenario that the user wrote out. */
    Scenario scenario(List<Name> elements, Place place) {
        return checked(scenario(elements.stream().mapToInt(name -> name.in(names(), "element"))), place);
    }

    /** The elements among these indices of {@link #names}. */
    Scenario scenario(IntStream indices) {
        return Scenario.of(indices.filter(index -> index < problem().elements()).toArray());
    }

    Scenario checked(Scenario scenario, Place place) {
        Samplers.checkFits(scenario, problem(), space, place);
        return scenario;
    }

    /** Demands each element with its own probability, given that the scenario lies in the space. */
    Law independent(double[] probabilities) {
        return space.limits().isEmpty()
                ? new Independent(probabilities, space.maxSize())
                : new LimitedIndependent(probabilities, space);
    }
}
