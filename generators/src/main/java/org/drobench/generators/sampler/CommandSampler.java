package org.drobench.generators.sampler;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.generators.config.InputFile;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Node;
import org.drobench.generators.config.Quantity;
import org.drobench.generators.config.Reading;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Schema;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.Type;
import org.drobench.generators.config.Types;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Text;
import org.drobench.model.Sampler;
import org.drobench.model.Scenario;

/**
 * The user's own program. It gets a seed and a count as arguments and the elements' names on its standard input, and
 * prints one scenario to a line.
 */
final class CommandSampler implements Sampler {
    private static final String SEED = "{seed}";
    private static final String COUNT = "{count}";

    private static final Key<List<Object>> COMMAND = Key.of(
            "command",
            Types.list(new Argument(), "arguments"),
            "the program and its arguments, run without a shell; {seed} and {count} are filled in, or else added last");
    private static final Key<List<InputFile>> FILES = Key.of(
                    "files", Types.gathered(Types.FILE, "files"), List.of(), "other files that the program reads")
            .single();
    private static final Key<Quantity> TIME =
            Key.of("time", Scalars.TIME, Quantity.seconds(60), "the longest that one batch may take");

    static final Section SECTION = Section.of("command", "runs a program that prints scenarios", COMMAND, FILES, TIME);

    private final Values keys;
    private final Target target;
    private final List<String> arguments = new ArrayList<>();

    CommandSampler(Values keys, Target target) {
        this.keys = keys;
        this.target = target;
        List<Object> given = keys.get(COMMAND);
        if (given.isEmpty()) {
            throw keys.fault(COMMAND, "it must start with a program");
        }
        arguments.add(program(given.get(0)));
        for (Object argument : given.subList(1, given.size())) {
            // A relative path works as it is written, since the program runs in the spec's folder.
            arguments.add(
                    argument instanceof InputFile file
                                    && Path.of(file.written()).isAbsolute()
                            ? file.path().toAbsolutePath().toString()
                            : argument.toString());
        }
        for (String placeholder : List.of(SEED, COUNT)) {
            if (arguments.stream().noneMatch(argument -> argument.contains(placeholder))) {
                arguments.add(placeholder);
            }
        }
    }

    private String program(Object first) {
        if (first instanceof InputFile file) {
            if (!Files.isExecutable(file.path())) {
                throw fault("is not executable; use chmod +x, or put its interpreter first, as in [python3, sim.py]");
            }
            return file.path().toAbsolutePath().toString();
        }
        String name = first.toString();
        try {
            boolean found = name.contains("/")
                    ? Files.isExecutable(target.folder().resolve(name))
                    : File.separatorChar != '/'
                            || Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                            .split(":", -1))
                                    .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
            if (!found || name.isEmpty()) {
                throw fault("is neither a file beside the spec nor a program on the PATH;"
                        + " give each argument as its own item, as in [python3, sim.py]");
            }
        } catch (InvalidPathException e) {
            throw fault("cannot be a path here: " + e.getReason());
        }
        return name;
    }

    @Override
    public List<Scenario> draw(UniformRandomProvider random, int count) {
        // Every language's generator takes a seed of 31 bits.
        String seed = Integer.toString(1 + random.nextInt(Integer.MAX_VALUE));
        List<String> command = arguments.stream()
                .map(argument -> argument.replace(SEED, seed).replace(COUNT, Integer.toString(count)))
                .toList();
        String names = String.join("\n", target.problem().elementNames()) + "\n";
        List<String> lines = new ChildProcess(why -> fault(why + " (seed " + seed + ", count " + count + ")"))
                .lines(command, target.folder(), names, count, keys.get(TIME));
        if (lines.size() != count) {
            throw fault("printed " + lines.size() + " lines for a count of " + count
                    + "; print one for each scenario, and an empty one for no demand");
        }
        return IntStream.range(0, count)
                .mapToObj(at -> ScenarioLine.read(
                        lines.get(at), target, why -> fault("printed on line " + (at + 1) + ": " + why)))
                .toList();
    }

    private InputException fault(String why) {
        return keys.place(COMMAND)
                .fault("the command " + Text.quote(keys.get(COMMAND).get(0).toString()) + " " + why);
    }

    /** Text, or an input file if it is the path of one. */
    private static final class Argument implements Type<Object> {
        @Override
        public List<Object> read(Node node, Reading reading) {
            if (!(node instanceof Node.Scalar argument)) {
                throw reading.fault(node, "each argument must be text; put \"{seed}\" and \"{count}\" in quotes");
            }
            boolean input = reading.files()
                    .locate(argument.text())
                    .filter(path -> !isInstalled(argument.text(), path))
                    .isPresent();
            return List.of(
                    input
                            ? reading.files()
                                    .matching(argument.text(), node.place())
                                    .get(0)
                            : argument.text());
        }

        /** An interpreter such as /usr/bin/python3 belongs to the machine, and a copy of it would not run. */
        private static boolean isInstalled(String written, Path path) {
            if (!Path.of(written).isAbsolute() || !Files.isExecutable(path)) {
                return false;
            }
            try (InputStream in = Files.newInputStream(path)) {
                return new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1).indexOf('\0') >= 0;
            } catch (IOException e) {
                return true;
            }
        }

        @Override
        public String describe() {
            return "text";
        }

        @Override
        public Map<String, Object> schema(Schema schema, boolean axes) {
            return Scalars.TEXT.schema(schema, axes);
        }
    }
}
