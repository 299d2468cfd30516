package org.drobench.harness.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.drobench.harness.table.GeometricMean.Observation;
import org.junit.jupiter.api.Test;

class GeometricMeanTest {
    private static Observation exp(int repetition, double logarithm) {
        return new Observation(1, repetition, Range.of(Math.exp(logarithm)));
    }

    /** The logarithms 1, 2, 3 have standard error 1/√3, and Student's 97.5% point for 2 degrees is 4.302653. */
    @Test
    void oneRunForEachRepetitionGivesStudentsInterval() {
        GeometricMean mean =
                GeometricMean.of(List.of(exp(1, 1), exp(2, 2), exp(3, 3))).orElseThrow();
        assertThat(Math.log(mean.confidence().low())).isCloseTo(2 - 4.302653 / Math.sqrt(3), within(1e-6));
        assertThat(Math.log(mean.confidence().high())).isCloseTo(2 + 4.302653 / Math.sqrt(3), within(1e-6));
    }

    /** The logarithms 0 and 1 have standard error 1/2, and Student's 97.5% point for 1 degree is 12.706205. */
    @Test
    void theIntervalOfARatioEndsAtOneAndThatOfATimeDoesNot() {
        Summary summary = new Summary(Fake.repeated(2, run -> {
            run.seconds = Math.exp(run.repetition - 1);
            run.ratio(run.seconds);
        }));
        Range ratio = summary.ratio().orElseThrow().confidence();
        assertThat(ratio.low()).isEqualTo(1);
        assertThat(Math.log(ratio.high())).isCloseTo(0.5 + 12.706205 / 2, within(1e-6));
        assertThat(Math.log(summary.seconds().orElseThrow().confidence().low()))
                .isCloseTo(0.5 - 12.706205 / 2, within(1e-6));
    }

    @Test
    void manyRunsOfOneRepetitionGiveNoInterval() {
        assertThat(GeometricMean.of(List.of(exp(1, 1), exp(1, 2), exp(1, 3)))
                        .orElseThrow()
                        .confidence())
                .isNull();
    }

    @Test
    void seedsAreRepetitionsToo() {
        List<Observation> seeds = List.of(new Observation(1, 1, Range.of(1)), new Observation(2, 1, Range.of(2)));
        assertThat(GeometricMean.of(seeds).orElseThrow().repetitions()).isEqualTo(2);
    }

    /** Counting the runs as independent would cover about a third of the time. The margin is four standard errors. */
    @Test
    void theIntervalCoversNineteenTimesInTwentyWhenRunsShareTheirInstance() {
        Random random = new Random(1);
        int covered = 0;
        for (int trial = 0; trial < 2000; trial++) {
            List<Observation> runs = new ArrayList<>();
            for (int repetition = 0; repetition < 5; repetition++) {
                double instance = random.nextGaussian();
                for (int run = 0; run < 20; run++) {
                    runs.add(exp(repetition, instance + 0.1 * random.nextGaussian()));
                }
            }
            Range confidence = GeometricMean.of(runs).orElseThrow().confidence();
            covered += confidence.low() <= 1 && 1 <= confidence.high() ? 1 : 0;
        }
        assertThat(covered / 2000.0).isCloseTo(0.95, within(0.02));
    }
}
