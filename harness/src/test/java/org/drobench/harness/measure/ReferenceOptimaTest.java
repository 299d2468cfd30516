package org.drobench.harness.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.drobench.exact.Evaluator;
import org.drobench.exact.ExactSolver;
import org.drobench.exact.Method;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.Inputs;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** One small case for each problem, ball and scenario space, with values found by brute force outside this code. */
class ReferenceOptimaTest {
    private static final Path CASES = Path.of("src/test/resources/reference/cases");
    private static final String EXPECTED = "/reference/expected.csv";

    /** The table has eight decimals. */
    private static final double LAST_DIGIT = 1e-8;

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = EXPECTED, numLinesToSkip = 1)
    void bundledScipMatches(String name, double optimum, double unusedRelaxation, double fixedCost, double waitCost) {
        assertMatches(MipSolver.bundled(), name, optimum, Map.of("fixed", fixedCost, "wait", waitCost));
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = EXPECTED, numLinesToSkip = 1)
    void jscipoptMatches(String name, double optimum, double unusedRelaxation, double fixedCost, double waitCost) {
        assumeFalse(System.getenv().getOrDefault("JSCIPOPT_HOME", "").isBlank(), "JSCIPOPT_HOME is not set");
        assertMatches(MipSolver.jscipopt(), name, optimum, Map.of("fixed", fixedCost, "wait", waitCost));
    }

    private static void assertMatches(MipSolver binding, String name, double optimum, Map<String, Double> costs) {
        List<PlannedRun> runs = Experiment.load(CASES.resolve(name + ".yaml")).runs();
        Inputs inputs = runs.get(0).inputs();
        Distribution centre = inputs.sampler().distribution(Integer.MAX_VALUE).orElseThrow();
        Task task = new Task(inputs.setting(), centre, 0.01, new Resources(1, Deadline.NONE, binding));

        for (Method method : List.of(Method.EXTENSIVE_FORM, Method.SCENARIO_GENERATION)) {
            assertIs(new ExactSolver().withMethod(method).solve(task).optimum(), optimum, method.name());
        }
        costs.forEach((solver, cost) -> {
            PlannedRun run = runs.stream()
                    .filter(each -> each.label().solver().startsWith(solver))
                    .findFirst()
                    .orElseThrow();
            Purchase firstStage = run.solver(task.problem()).solve(task).firstStage();
            assertIs(
                    Evaluator.evaluate(task.setting(), centre, firstStage, task.resources())
                            .cost(),
                    cost,
                    solver);
        });
    }

    private static void assertIs(Interval found, double expected, String what) {
        assertThat(found.isExact()).as("%s gives %s", what, found).isTrue();
        assertThat(found.upper()).as(what).isCloseTo(expected, within(LAST_DIGIT));
    }
}
