package org.drobench.generators.program;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drobench.generators.config.InputFile;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Node;
import org.drobench.generators.config.Reading;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Schema;
import org.drobench.generators.config.Type;
import org.drobench.generators.config.Types;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Text;

/**
 * A program that a spec names. Each argument that is the path of a file is an input, so it counts in the run's id and is
 * copied with the spec.
 */
public final class Program {
    public static final Key<List<InputFile>> FILES = Key.of(
                    "files", Types.gathered(Types.FILE, "files"), List.of(), "other files that the program reads")
            .single();

    private static final Type<List<Object>> ARGUMENTS = Types.list(new Argument(), "arguments");
    private static final Key<List<Object>> COMMAND = commandKey("");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[a-z]+}");

    private final Values keys;
    private final Path folder;
    private final List<Object> given;

    /** From keys that hold a {@link #commandKey}. It runs in the folder. */
    public Program(Values keys, Path folder) {
        this.keys = keys;
        this.folder = folder;
        given = keys.get(COMMAND);
        if (given.isEmpty()) {
            throw keys.fault(COMMAND, "it must start with a program");
        }
    }

    /** The key {@code command}, whose items are text or {@link InputFile}s. Its help ends with {@code placeholders}. */
    public static Key<List<Object>> commandKey(String placeholders) {
        return Key.of("command", ARGUMENTS, "the program and its arguments, run without a shell; " + placeholders);
    }

    public Path folder() {
        return folder;
    }

    /** Throws {@link InputException} if this machine has no such program. */
    public void requireInstalled() {
        if (given.get(0) instanceof InputFile file) {
            if (!Files.isExecutable(file.path())) {
                throw fault("is not executable; use chmod +x, or put its interpreter first, as in [python3, sim.py]");
            }
            return;
        }
        String name = given.get(0).toString();
        try {
            boolean found = name.contains("/")
                    ? Files.isExecutable(folder.resolve(name))
                    : File.separatorChar != '/'
                            || Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                            .split(":", -1))
                                    .anyMatch(place -> Files.isExecutable(Path.of(place, name)));
            if (!found || name.isEmpty()) {
                throw fault("is neither a file beside the spec nor a program on the PATH;"
                        + " give each argument as its own item, as in [python3, sim.py]");
            }
        } catch (InvalidPathException e) {
            throw fault("cannot be a path here: " + e.getReason());
        }
    }

    /**
     * The program and its arguments, with values in place of placeholders such as <code>{seed}</code>.
     *
     * @param needed the placeholders that are added last if the spec leaves them out
     */
    public List<String> commandLine(Map<String, String> values, List<String> needed) {
        List<String> line = new ArrayList<>();
        for (Object argument : given) {
            // A relative path works as it is written, since the program runs in the spec's folder.
            line.add(
                    argument instanceof InputFile file
                                    && (line.isEmpty()
                                            || Path.of(file.written()).isAbsolute())
                            ? file.path().toAbsolutePath().toString()
                            : PLACEHOLDER
                                    .matcher(argument.toString())
                                    .replaceAll(found -> Matcher.quoteReplacement(
                                            values.getOrDefault(found.group(), found.group()))));
        }
        needed.stream()
                .filter(placeholder ->
                        given.stream().noneMatch(argument -> argument.toString().contains(placeholder)))
                .forEach(placeholder -> line.add(values.getOrDefault(placeholder, placeholder)));
        return line;
    }

    /** {@code why} says what the program is or did, and starts with a verb. */
    public InputException fault(String why) {
        return keys.place(COMMAND)
                .fault("the command " + Text.quote(given.get(0).toString()) + " " + why);
    }

    /** Text, or an input file if it is the path of one. */
    private static final class Argument implements Type<Object> {
        @Override
        public List<Object> read(Node node, Reading reading) {
            if (!(node instanceof Node.Scalar argument)) {
                throw reading.fault(node, "each argument must be text; put a placeholder such as \"{seed}\" in quotes");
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
