package org.drobench.generators.format.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import org.drobench.generators.format.Instance;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.ReaderTestBase;
import org.drobench.generators.format.Sample;
import org.drobench.model.Distribution;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteinerFormatsTest extends ReaderTestBase {
    @ParameterizedTest
    @ValueSource(strings = {Sample.STP, "4 6\n2 1 3\n2 3 9\n3 4 5\n2 4 7\n3 2 4\n1 1 2\n3\n3 1 4\n"})
    void theFirstTerminalIsTheRoot(String text) {
        Problem problem = read(text.toLowerCase(Locale.ROOT));

        assertThat(problem.elementNames()).containsExactly("1", "4");
        assertThat(problem.actionNames()).containsExactly("1-2", "2-3", "3-4", "2-4");
        assertThat(costs(problem)).containsExactly(3, 4, 5, 7);
        assertThat(problem.singletonCost(0)).isEqualTo(2 * (3 + 4));
    }

    @Test
    void aNamedRootNeedNotBeATerminal() {
        Problem problem = read(Sample.STP.replace("T 1", "T 1\nRoot 2"));

        assertThat(problem.elementNames()).containsExactly("3", "1", "4");
        assertThat(problem.singletonCost(1)).isEqualTo(2 * 3);
    }

    @Test
    void namesATerminalCutOffFromTheRootOrDropsIt() {
        String text = Sample.STP.replace("E 2 1 3", "E 2 3 6");

        refusal(text).hasMessageContaining("terminal \"1\" has no path to the root \"3\"");
        assertThat(read(text, "drop-unservable: true").elementNames()).containsExactly("4");
    }

    @Test
    void checksCountsAndSections() {
        refusal(Sample.STP.replace("E 2 3 4\n", "")).hasMessageContaining("announces 4 edges, but holds 3");
        refusal(Sample.STP.replace("T 4\n", "")).hasMessageContaining("announces 3 terminals, but holds 2");
        refusal(Sample.STP.replace("END\nEOF\n", "")).hasMessageContaining("has no END");
        refusal(Sample.STP.replace("E 2 3 4", "E 2 3 4,5")).hasMessageContaining(":9: an edge's cost is \"4,5\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {Sample.STOCHASTIC_STP, Sample.SSTP})
    void aStochasticFileBringsItsScenariosWithTheirPrices(String text) {
        Instance instance = instance(text, "inflation: none");

        assertThat(instance.problem().elementNames()).containsExactly("1", "3");
        assertThat(costs(instance.problem())).containsExactly(10, 4);
        assertThat(Observed.distribution(instance.scenarios()))
                .isEqualTo(Distribution.of(Map.of(
                        Scenario.of(0, 1).withRecourseCosts(Map.of(0, 13.0, 1, 5.0)), 0.75,
                        Scenario.of(1).withRecourseCosts(Map.of(0, 15.0, 1, 6.0)), 0.25)));
    }

    @Test
    void aStochasticFileMustBeWhole() {
        refusal(Sample.STOCHASTIC_STP.replace("SE 1 1\n", ""))
                .hasMessageContaining("4 edges with late prices, but holds 3");
        refusal(Sample.STOCHASTIC_STP.replace("ST 3 1 1\n", ""))
                .hasMessageContaining("3 nodes with marks, but holds 2");
        refusal(Sample.STOCHASTIC_STP.replace("0.75", "0.5")).hasMessageContainingAll(":12:", "add up to 0.75");
        refusal(Sample.SSTP.replace("5 6", "5")).hasMessageContainingAll(":12:", "late price");
        assertThat(read(Sample.SSTP, "inflation: none").recourseCost(0)).isEqualTo(15);
    }
}
