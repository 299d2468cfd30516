package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(strings = {"solve", "respond"})
    void everyOptionOfAPlannersCommandIsInAGroupOfItsHelp(String command) {
        assertThat(Invocation.of(command, "--help").succeeded().out())
                .containsSubsequence(
                        "What is demanded:", "--observed", "What things cost:", "--inflation", "If the log is misread:")
                .doesNotContain(OptionGroups.OTHER);
    }

    @Test
    void completionIsAShellScript() {
        assertThat(Invocation.of("generate-completion").out()).contains("complete -F _complete_drobench");
    }
}
