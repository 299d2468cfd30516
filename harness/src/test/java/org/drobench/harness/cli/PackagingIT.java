package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.drobench.harness.io.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to get a {@code drobench} command, from awkward places and in the plainest locale. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class PackagingIT {
    @TempDir
    Path scratch;

    private Started start(Object... command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList());
        builder.environment().put("LC_ALL", "C");
        return new Started(builder.directory(scratch.toFile()), scratch);
    }

    private Invocation succeed(Object... command) throws IOException, InterruptedException {
        try (Started started = start(command)) {
            Invocation result = started.finish();
            assertThat(result.status()).as(result.err()).isZero();
            return result;
        }
    }

    @Test
    void theArchiveRunsAnExperimentThroughALink() throws Exception {
        Path archive = Path.of(System.getProperty("release.archive"));
        succeed("unzip", "-q", archive, "-d", "a folder");
        Path home = scratch.resolve("a folder")
                .resolve(archive.getFileName().toString().replace(".zip", ""));
        Path link = Files.createSymbolicLink(scratch.resolve("link"), scratch.relativize(home.resolve("bin/drobench")));
        Files.writeString(scratch.resolve("spec.yaml"), "name: Zürich\nsolvers: [exact]\n" + Lab.TINY);

        assertThat(succeed(link, "run", "spec.yaml").out()).contains("Zürich: 1 run", "Zürich/report.html");
        assertThat(succeed(link, "run", home.resolve("experiments/quickstart.yaml"))
                        .out())
                .containsPattern("(\\d+) runs: \\1 ok");
        assertThat(scratch.resolve("results/quickstart/figures")).isDirectoryContaining("glob:**.pdf");
        assertThat(home.resolve("bin/drobench.cmd")).content().contains(Main.class.getName(), "\r\n");
        assertThat(home.resolve("completion/drobench.bash")).content().contains("--dry-run");
    }

    @Test
    void theLauncherBuildsWithoutGitOnceForEachStateOfTheSources() throws Exception {
        Path checkout = scratch.resolve("a checkout");
        Path project = Path.of("..");
        for (String module : List.of("solvers", "generators", "harness")) {
            Folders.copy(project.resolve(module + "/src/main"), checkout.resolve(module + "/src/main"));
            Files.copy(project.resolve(module + "/pom.xml"), checkout.resolve(module + "/pom.xml"));
        }
        Folders.copy(project.resolve("harness/src/release"), checkout.resolve("harness/src/release"));
        Files.copy(project.resolve("pom.xml"), checkout.resolve("pom.xml"));
        Path link = Files.createSymbolicLink(
                scratch.resolve("link"), Files.copy(project.resolve("drobench"), checkout.resolve("drobench")));

        String version;
        try (Started one = start(link, "--version");
                Started other = start(link, "--version")) {
            version = one.finish().out();
            assertThat(version).as(one.errors()).startsWith("drobench ").doesNotContain("commit");
            assertThat(other.finish().out()).isEqualTo(version);
        }
        assertThat(succeed(link, "--version")).isEqualTo(new Invocation(0, version, ""));

        Files.writeString(checkout.resolve("solvers/src/main/java/Added.java"), "class Added {}");
        Invocation changed = succeed(link, "--version");
        assertThat(changed.err()).contains("Building");
        assertThat(changed.out()).startsWith("drobench ").isNotEqualTo(version);
    }
}
