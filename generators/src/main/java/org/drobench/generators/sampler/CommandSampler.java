package org.drobench.generators.sampler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Quantity;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.InputException;
import org.drobench.generators.program.ChildProcess;
import org.drobench.generators.program.Program;
import org.drobench.lp.Deadline;
import org.drobench.model.Sampler;
import org.drobench.model.Scenario;

/**
 * The user's own program. It gets a seed and a count as arguments and the elements' names on its standard input, and
 * prints one scenario to a line.
 */
final class CommandSampler implements Sampler {
    private static final String SEED = "{seed}";
    private static final String COUNT = "{count}";

    private static final Key<Quantity> TIME =
            Key.of("time", Scalars.TIME, Quantity.seconds(60), "the longest that one batch may take");

    static final Section SECTION = Section.of(
            "command",
            "runs a program that prints scenarios",
            Program.commandKey("{seed} and {count} are filled in, or else added last"),
            Program.FILES,
            TIME);

    private final Program program;
    private final Quantity time;
    private final Target target;

    CommandSampler(Values keys, Target target) {
        this.target = target;
        time = keys.get(TIME);
        program = new Program(keys, target.folder());
        program.requireInstalled();
    }

    @Override
    public List<Scenario> draw(UniformRandomProvider random, int count) {
        // Every language's generator takes a seed of 31 bits.
        String seed = Integer.toString(1 + random.nextInt(Integer.MAX_VALUE));
        Function<String, InputException> fault =
                why -> program.fault(why + " (seed " + seed + ", count " + count + ")");
        List<String> lines = new ArrayList<>();
        boolean ended = new ChildProcess(fault, "ask for fewer samples")
                .run(
                        program.commandLine(Map.of(SEED, seed, COUNT, Integer.toString(count)), List.of(SEED, COUNT)),
                        program.folder(),
                        String.join("\n", target.problem().elementNames()) + "\n",
                        Deadline.afterSeconds(time.amount()),
                        line -> {
                            if (lines.size() == count) {
                                throw fault.apply(
                                        "printed more lines than its count; send anything but scenarios to standard error");
                            }
                            lines.add(line);
                        });
        if (!ended) {
            throw fault.apply("did not end within " + time + "; raise the sampler's time if it needs longer");
        }
        if (lines.size() != count) {
            throw program.fault("printed " + lines.size() + " lines for a count of " + count
                    + "; print one for each scenario, and an empty one for no demand");
        }
        return IntStream.range(0, count)
                .mapToObj(at -> ScenarioLine.read(
                        lines.get(at), target, why -> program.fault("printed on line " + (at + 1) + ": " + why)))
                .toList();
    }
}
