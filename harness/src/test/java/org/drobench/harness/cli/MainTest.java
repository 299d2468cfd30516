package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void versionNamesTheReleaseAndTheBuild() {
        assertThat(Invocation.of("--version").out())
                .containsPattern("^drobench \\d+\\.\\d+\\.\\d+\\S* \\(build [0-9a-f]{20}");
    }

    @Test
    void aMistypedCommandIsBadInputWithASuggestion() {
        Invocation result = Invocation.of("hepl");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("hepl", "drobench --help").doesNotContain("\tat ");
    }

    @Test
    void noCommandShowsTheUsage() {
        Invocation result = Invocation.of();
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("Usage:");
    }

    @Test
    void completionIsAShellScript() {
        assertThat(Invocation.of("generate-completion").out()).contains("complete -F _complete_drobench");
    }
}
