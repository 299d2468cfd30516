package org.drobench.harness.spec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drobench.generators.instance.NativeWriter;
import org.drobench.harness.result.RunLabel;
import org.drobench.model.Distribution;
import org.drobench.model.Draws;

/** Small specs, and what their runs see. */
final class Specs {
    static final Path PROJECT = Path.of("..");
    static final Path CASES = Path.of("src/test/resources/reference/cases");

    static final String BASE = """
            instances:
              - {generator: random-set-cover, elements: 6}
            sampler: {type: independent, probability: 0.3}
            ambiguity: {radius: 0.1}
            solvers: [fast]
            """;

    private Specs() {}

    /** {@link #BASE}, in which each line stands in place of the one with the same key. */
    static String with(String... lines) {
        String yaml = BASE;
        for (String line : lines) {
            String key = line.substring(0, line.indexOf(':') + 1);
            yaml = yaml.replaceFirst("(?m)^" + key + ".*\n(  .*\n)*", "") + line + "\n";
        }
        return yaml;
    }

    static Experiment parse(String... lines) {
        return Experiment.parse(with(lines), Path.of(""));
    }

    static List<RunLabel> labels(Experiment experiment) {
        return experiment.runs().stream().map(PlannedRun::label).toList();
    }

    static List<String> ids(Experiment experiment) {
        return experiment.runs().stream().map(PlannedRun::id).toList();
    }

    static String instance(PlannedRun run) {
        return NativeWriter.write(run.inputs().setting().problem());
    }

    static Distribution draws(PlannedRun run) {
        return Draws.batch(run.inputs().sampler(), run.inputs().drawSeed(), 0, 20);
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    /** The fenced blocks of a page that are in that language. */
    static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(PROJECT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
