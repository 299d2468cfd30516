package org.drobench.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseSessionTest {
    private static final double INFINITY = LinearModel.INFINITY;

    /** Rows, bounds and variables arrive as they do in a cutting-plane model. CLP solves each state from scratch. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void followsAGrowingModelAsClpDoes(int seed) {
        Random random = Cases.random(seed);
        LinearModel model = new LinearModel();
        int boxed = 4 * seed;
        for (int variable = 0; variable < boxed; variable++) {
            model.addVariable(0, 1, random.nextInt(4));
        }
        LinearModel reference = new LinearModel();
        DenseSession session = new DenseSession(model);
        for (int round = 0; round < 30; round++) {
            if (round % 2 == 0) {
                model.addVariable(0, INFINITY, round % 6 == 4 ? 0 : 1);
            }
            for (int row = 0; row < 12; row++) {
                LinearExpression cut = new LinearExpression()
                        .add(random.nextInt(boxed, model.variables().size()), 1);
                random.ints(5, 0, boxed).forEach(variable -> cut.add(variable, random.nextInt(-1, 6)));
                model.addRow(random.nextInt(12), cut, INFINITY);
            }
            reference.appendRestOf(model);
            int moved = random.nextInt(boxed);
            int lower = random.nextInt(2);
            int upper = Math.max(lower, random.nextInt(2));
            session.setVariableBounds(moved, lower, upper);
            reference.setVariableBounds(moved, lower, upper);

            double expected = LpSession.solveOnce(reference, LpBackend.CLP, Deadline.NONE)
                    .orElseThrow()
                    .objective();
            LpSolution dense = session.solveAlone(Deadline.NONE).orElseThrow();
            assertThat(dense.objective()).isCloseTo(expected, within(1e-7));
            assertThat(dense.lowerBound()).isCloseTo(expected, within(1e-7));
        }
    }

    @Test
    void leavesWhatItCannotSolveToTheNativeSolver() {
        LinearModel model = new LinearModel();
        model.addRow(2, new LinearExpression().add(model.addVariable(0, 1, 1), 1), INFINITY);
        DenseSession session = new DenseSession(model);
        assertThatThrownBy(() -> session.solve(Deadline.NONE)).hasMessageContaining("INFEASIBLE");
        session.setVariableBounds(0, 0, 3);
        assertThat(session.solveAlone(Deadline.NONE).orElseThrow().objective()).isEqualTo(2);
    }
}
