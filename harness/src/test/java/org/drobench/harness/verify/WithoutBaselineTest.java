package org.drobench.harness.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.drobench.harness.cli.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class WithoutBaselineTest {
    @Test
    void optimaThatAreNotSolvedAgainAreNotBlamedOnATimeLimit(@TempDir Path folder) {
        Desk desk = new Desk(folder).with("e.yaml", """
                instances: [{generator: random-set-cover, elements: 3}]
                sampler: {type: independent, probability: 0.5}
                ambiguity: {radius: 0.1}
                solvers: [fast]
                baseline: none
                """);
        desk.out("run @e.yaml --results @results");
        assertThat(desk.out("verify @results --optima"))
                .contains("verified", "in 1 run, the spec has no baseline")
                .doesNotContain("time limit");
        assertThat(desk.out("verify @results")).doesNotContain("warning");
    }
}
