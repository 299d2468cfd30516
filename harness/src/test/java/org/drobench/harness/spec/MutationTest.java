package org.drobench.harness.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MutationTest {
    @Test
    void damagedTextGivesAValidResultOrAClearErrorUnderASmallHeap(@TempDir Path folder) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = List.of(
                java,
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dmutations=" + Integer.getInteger("mutations", 150),
                "-cp",
                System.getProperty("java.class.path"),
                Mutations.class.getName(),
                folder.toString());
        Path log = folder.resolve("log");
        Process child = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(child.waitFor(5, TimeUnit.MINUTES)).as("no parser hangs").isTrue();
        } finally {
            child.destroyForcibly();
        }
        assertThat(Files.readString(log, StandardCharsets.ISO_8859_1).strip()).endsWith("survived");
    }
}
