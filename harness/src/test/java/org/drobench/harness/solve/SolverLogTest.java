package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.drobench.harness.cli.Desk;
import org.drobench.harness.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolverLogTest {
    private static final Shop SHOP = Shop.random(2, 12);
    private static final String SOLVE = "solve @shop --observed @log --radius 0.2 --epsilon 1e-6 --json";

    @TempDir
    Path dir;

    private Invocation solve(String options) {
        return new Desk(dir)
                .with("shop", SHOP.instanceText())
                .with("log", SHOP.logText())
                .run(SOLVE + options);
    }

    @Test
    void theLogGoesToStandardErrorAndChangesNoAnswer() {
        Invocation verbose = solve(" --verbose").succeeded();

        assertThat(verbose.err())
                .containsSubsequence("== planning", "seconds", "first-plan", "== comparing with stochastic", "seconds");
        assertThat(verbose.out()).isEqualTo(solve("").out());
    }

    @Test
    void componentsThatAreSwitchedOffDoNoWork() {
        Invocation reduced = solve(" --verbose --without dual-ascent,root-cuts");

        assertThat(solve(" --verbose").err()).containsAnyOf("dual-ascent", "root-cuts");
        assertThat(reduced.err()).doesNotContain("dual-ascent", "root-cuts");
        Answers.isExactly(reduced.json().get("cost"), SHOP.optimum(0.2));
    }

    @Test
    void anUnknownComponentIsRefusedWithTheChoices() {
        Invocation refused = solve(" --without tre");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--without: no component is called tre", "tree");
    }
}
