package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.drobench.harness.io.AtomicFiles;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher, with a script in place of Java. */
@DisabledOnOs(OS.WINDOWS)
final class OldJavaTest {
    @ParameterizedTest
    @CsvSource({
        "1.8.0_402, jre/bin, false",
        "11.0.22, bin, false",
        "16, bin, false",
        "17.0.15, bin, true",
        "25, bin, true"
    })
    void onlyARecentJavaIsStarted(String version, String bin, boolean started, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path java = folder.resolve("my jdk").resolve(bin).resolve("java");
        AtomicFiles.writeString(java, "#!/bin/sh\necho started\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        Files.writeString(folder.resolve("my jdk/release"), "JAVA_VERSION=\"" + version + "\"\n");
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("bin")).resolve("java"), java);
        ProcessBuilder launcher = new ProcessBuilder("sh", "src/release/bin/drobench");
        launcher.environment().put("JAVA_HOME", folder.toString());
        try (Started command = new Started(launcher, folder)) {
            Invocation result = command.finish();
            assertThat(result.status()).isEqualTo(started ? 0 : 2);
            assertThat(result.out() + result.err()).contains(started ? "started" : "needs Java 17 or newer");
        }
    }
}
