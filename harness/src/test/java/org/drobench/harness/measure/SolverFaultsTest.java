package org.drobench.harness.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.spec.Experiment;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Specs on which a solver once lost its plan or stalled. The optima are those of HiGHS. */
class SolverFaultsTest {
    @ParameterizedTest
    @CsvSource({"kl-master-lp-loses-plan, 54091.66667", "branch-and-cut-stalls, 716.4355098"})
    void everySolverOfTheSpecProvesTheOptimum(String name, double optimum) {
        List<RunRecord> records =
                Measured.records(Experiment.load(Path.of("src/test/resources/faults", name + ".yaml")));
        assertThat(records).isNotEmpty().allSatisfy(record -> {
            assertThat(record.outcome().onSample().cost()).isCloseTo(optimum, within(1e-8 * optimum));
            assertThat(record.outcome().onSample().optimum()).isCloseTo(optimum, within(1e-8 * optimum));
        });
    }
}
