package org.drobench.facility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.lp.LpBackend;
import org.drobench.lp.LpSession;
import org.drobench.lp.MipSolver;
import org.drobench.model.Purchase;
import org.drobench.model.RecourseBlock;
import org.drobench.model.Scenario;

/** One scenario's recourse as a linear or integer program, with an assignment variable for each rung of a ladder. */
final class AssignmentBlock {
    private AssignmentBlock() {}

    /** Fills {@code late} with the variable of each facility opened late, or -1 for one on nobody's ladder. */
    static RecourseBlock add(
            FacilityLocation problem,
            LinearModel model,
            int[] firstStage,
            Scenario scenario,
            int[] late,
            boolean integer) {
        Arrays.fill(late, -1);
        LinearExpression cost = new LinearExpression();
        List<Integer> demandRows = new ArrayList<>();
        for (int client : scenario.toArray()) {
            LinearExpression served = new LinearExpression();
            for (int facility : problem.ladder(client).facilities) {
                if (late[facility] < 0) {
                    late[facility] = integer ? model.addBinary(0) : model.addVariable(0, LinearModel.INFINITY, 0);
                    cost.add(late[facility], problem.recourseCost(facility));
                }
                int share = model.addVariable(0, LinearModel.INFINITY, 0);
                cost.add(share, problem.travel(facility, client));
                served.add(share, 1);
                LinearExpression room = new LinearExpression()
                        .add(firstStage[facility], 1)
                        .add(late[facility], 1)
                        .add(share, -1);
                model.addRow(0, room, LinearModel.INFINITY);
            }
            demandRows.add(model.addRow(1, served, LinearModel.INFINITY));
        }
        return new RecourseBlock(cost, List.copyOf(demandRows));
    }

    /** The late openings of an optimal fractional recourse, from GLOP. */
    static double[] relaxedOpenings(FacilityLocation problem, double[] point, Scenario scenario) {
        int[] late = new int[point.length];
        LinearModel model = alone(problem, point, scenario, late, false);
        return openings(
                late,
                LpSession.solveOnce(model, LpBackend.GLOP, Deadline.NONE)
                        .orElseThrow()
                        .values());
    }

    /** The late openings of an optimal integer recourse. */
    static Purchase integerOpenings(FacilityLocation problem, Purchase bought, Scenario scenario, MipSolver solver) {
        int[] late = new int[problem.actions()];
        LinearModel model = alone(problem, bought.toPoint(late.length), scenario, late, true);
        double[] openings = openings(
                late, solver.solve(model, Map.of(), Deadline.NONE).values().orElseThrow());
        return Purchase.where(late.length, facility -> openings[facility] > 0.5 && !bought.contains(facility));
    }

    private static LinearModel alone(
            FacilityLocation problem, double[] point, Scenario scenario, int[] late, boolean integer) {
        LinearModel model = new LinearModel();
        int[] firstStage = Arrays.stream(point)
                .mapToInt(held -> model.addVariable(held, held, 0))
                .toArray();
        model.addCost(add(problem, model, firstStage, scenario, late, integer).cost(), 1);
        return model;
    }

    private static double[] openings(int[] late, double[] values) {
        return Arrays.stream(late)
                .mapToDouble(variable -> variable < 0 ? 0 : Math.max(0, values[variable]))
                .toArray();
    }
}
