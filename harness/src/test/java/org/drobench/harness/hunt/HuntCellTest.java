package org.drobench.harness.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.drobench.harness.spec.Experiment;
import org.junit.jupiter.api.Test;

class HuntCellTest {
    @Test
    void startsThatCannotBeHuntedAreReportedThoughTheirCellIs() {
        Experiment experiment = Experiment.parse("""
                repetitions: 2
                instances:
                  - {name: plain, generator: random-set-cover, elements: 4, sets: 4}
                  - {name: limited, generator: random-set-cover, elements: 4, sets: 4, max-buy: 1}
                sampler: {type: independent, probability: 0.4}
                samples: 2
                ambiguity: {radius: 0.25}
                solvers: [fast]
                """, Path.of(""));
        List<String> skipped = new ArrayList<>();
        List<HuntCell> cells = HuntCell.of(experiment, skipped::add);
        assertThat(cells)
                .singleElement()
                .satisfies(cell -> assertThat(cell.starts).hasSize(2));
        assertThat(skipped)
                .singleElement()
                .asString()
                .startsWith("skipped 2 starts of set-cover")
                .contains("limits on buying");
    }
}
