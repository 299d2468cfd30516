package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drobench.harness.io.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each {@code drobench} command that the README and the docs show, in one folder and in the pages' order. */
class ManualTest {
    private static final Path PROJECT = Path.of("..");
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```sh\\n(.*?)```");
    private static final Pattern COMMAND = Pattern.compile("(?m)(?:^|[ (/])drobench ([^#)\\n]+)");

    /** These take minutes or need a cluster, so they only check their specs. */
    private static final Pattern LONG = Pattern.compile("^run .*(--slurm|overhead|performance/|study/)");

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(PROJECT.resolve("docs"))) {
            return Stream.concat(Stream.of(PROJECT.resolve("README.md")), docs.sorted())
                    .toList();
        }
    }

    @Test
    void theCommandsWork(@TempDir Path root) throws Exception {
        Lab lab = new Lab(root);
        Folders.copy(PROJECT.resolve("experiments"), root.resolve("experiments"));
        Folders.copy(PROJECT.resolve("examples"), root.resolve("examples"));
        lab.write(
                "covers.yaml", Files.readString(PROJECT.resolve("docs/hunt.md")).split("```(yaml)?", -1)[1]);
        lab.write("sweep.yaml", "solvers: [wait]\nrepetitions: 2\n" + Lab.TINY);
        lab.run("run", "sweep.yaml", "--shard", "1/2", "--results", "first");
        lab.run("run", "sweep.yaml", "--shard", "2/2", "--results", "second");

        List<String> commands = new ArrayList<>();
        for (Path page : pages()) {
            SHELL_BLOCK
                    .matcher(Files.readString(page))
                    .results()
                    .flatMap(block ->
                            COMMAND.matcher(block.group(1).replace("\\\n", "")).results())
                    .forEach(command -> commands.add(command.group(1).strip()));
        }
        assertThat(commands).hasSizeGreaterThan(15);
        for (String command : commands.stream().distinct().toList()) {
            String brief = command
                    + (LONG.matcher(command).find() ? " --dry-run" : command.startsWith("bench") ? " --quick" : "");
            Invocation result = lab.run(brief.split(" +", -1));
            assertThat(result.status()).as("%s: %s", brief, result.err()).isZero();
        }
    }

    @Test
    void everyShippedSpecPlans(@TempDir Path results) throws IOException {
        try (Stream<Path> files = Files.walk(PROJECT.resolve("experiments"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                    .isNotEmpty()
                    .allSatisfy(spec -> assertThat(Invocation.of("run", spec, "--dry-run", "--results", results)
                                    .err())
                            .isEmpty());
        }
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            Pattern.compile("\\]\\((?!https?:)([^)#]+)")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as(page.toString())
                            .exists());
        }
    }
}
