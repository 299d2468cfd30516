package org.drobench.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drobench.ambiguity.FreeMass;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.model.Distribution;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;

/**
 * The integer program over given candidates: the first stage, an integer recourse block for each candidate, and the dual
 * of the adversary's choice among them. Its optimum is a lower bound, and the optimum itself if none is missing.
 */
final class MasterProgram {
    private static final double INFINITY = LinearModel.INFINITY;

    final LinearModel model = new LinearModel();
    final Map<Scenario, RecourseProgram> blocks = new LinkedHashMap<>();

    /** The names of the variables of the adversary's dual. */
    final Map<Integer, String> names = new HashMap<>();

    private final Candidates candidates;
    private final Problem problem;
    private final Distribution centre;
    private final double scale;

    /** Action {@code i} has the variable {@code i}. */
    private final int[] firstStage;

    private final Map<Scenario, Integer> costVariables = new HashMap<>();

    private MasterProgram(Candidates candidates, double scale) {
        this.candidates = candidates;
        this.scale = scale;
        problem = candidates.setting.problem();
        centre = candidates.centre;
        firstStage = IntStream.range(0, problem.actions())
                .map(action -> model.addBinary(scale * problem.cost(action)))
                .toArray();
    }

    /** The program with its objective times {@code scale}; empty if it is too large for memory or the deadline passes. */
    static Optional<MasterProgram> of(Candidates candidates, double scale, Deadline deadline) {
        MasterProgram program = new MasterProgram(candidates, scale);
        if (!program.addBlocks(deadline)) {
            return Optional.empty();
        }
        program.addObjective();
        return Optional.of(program);
    }

    private boolean addBlocks(Deadline deadline) {
        Scenario largest = candidates.all().stream()
                .max(Comparator.comparingInt(Scenario::size))
                .orElse(Scenario.EMPTY);
        if (RecourseProgram.isFarTooLarge(problem, largest)) {
            return false;
        }
        double size = 0;
        for (Scenario scenario : candidates.all()) {
            int variables = model.variables().size();
            int rows = model.rows().size();
            blocks.put(scenario, new RecourseProgram(problem, model, firstStage, scenario));
            size += RecourseProgram.size(model, variables, rows);
            if (size > RecourseProgram.MOST_SIZE || deadline.passed()) {
                return false;
            }
        }
        return true;
    }

    private void addObjective() {
        if (blocks.size() == 1) {
            addCertainty(blocks.values().iterator().next());
        } else if (candidates.onlyDearestCounts()) {
            addDearest(1);
        } else if (candidates.isBox()) {
            addBox();
        } else if (candidates.reachable.isEmpty()) {
            addTotalVariation();
        } else {
            addWasserstein();
        }
    }

    /** With one scenario nothing is uncertain, so each action is bought only in the stage in which it is cheaper. */
    private void addCertainty(RecourseProgram block) {
        model.addCost(block.cost, scale);
        for (int index = 0; index < block.actions.length; index++) {
            int action = block.actions[index];
            int dearer = isCheaperLate(action) ? firstStage[action] : block.variables[index];
            model.addRow(0, new LinearExpression().add(dearer, 1), 0);
        }
    }

    private boolean isCheaperLate(int action) {
        return problem.recourseCost(action) < problem.cost(action);
    }

    /** A variable that is at least the cost of each shared scenario. */
    private int addDearest(double weight) {
        int dearest = addVariable("dearest", weight);
        candidates.shared.forEach(scenario -> atLeastCostOf(scenario, new LinearExpression().add(dearest, 1)));
        return dearest;
    }

    /** {@code Σ kept_A G_A + F t + Σ room_A max(0, G_A - t)}. */
    private void addBox() {
        double radius = candidates.radius();
        int level = addVariable("level", FreeMass.of(centre, radius));
        blocks.forEach((scenario, block) -> {
            double probability = centre.probabilityOf(scenario);
            model.addCost(block.cost, scale * FreeMass.kept(probability, radius));
            if (radius > 0) {
                int excess = addVariable("excess" + costVariables.size(), FreeMass.room(probability, radius));
                atLeastCostOf(scenario, new LinearExpression().add(level, 1).add(excess, 1));
            }
        });
    }

    /** {@code r y + Σ p_A θ_A}, with {@code θ_A >= G_A} and {@code θ_A + y >= dearest}. */
    private void addTotalVariation() {
        if (candidates.shared.isEmpty()) {
            blocks.forEach((scenario, block) -> model.addCost(block.cost, scale * centre.probabilityOf(scenario)));
            return;
        }
        int dearest = addDearest(0);
        int price = addVariable("price", candidates.radius());
        for (int index = 0; index < centre.size(); index++) {
            int worth = addVariable("worth" + index, centre.probability(index));
            atLeastCostOf(centre.scenario(index), new LinearExpression().add(worth, 1));
            model.addRow(0, new LinearExpression().add(worth, 1).add(price, 1).add(dearest, -1), INFINITY);
        }
    }

    /** {@code r y + Σ p_A θ_A}, with {@code θ_A + y ℓ(A, B) >= G_B}. */
    private void addWasserstein() {
        int price = addVariable("price", candidates.radius());
        for (int index = 0; index < centre.size(); index++) {
            int worth = addVariable("worth" + index, centre.probability(index));
            Objects.requireNonNull(candidates.reachable.get(centre.scenario(index)))
                    .forEach((to, distance) -> atLeastCostOf(
                            to, new LinearExpression().add(worth, 1).add(price, distance)));
        }
    }

    private void atLeastCostOf(Scenario scenario, LinearExpression terms) {
        Integer cost = costVariables.get(scenario);
        if (cost == null) {
            cost = addVariable("recourse" + costVariables.size(), 0);
            costVariables.put(scenario, cost);
            LinearExpression definition =
                    new LinearExpression().add(cost, 1).add(Objects.requireNonNull(blocks.get(scenario)).cost, -1);
            model.addRow(0, definition, INFINITY);
        }
        model.addRow(0, terms.add(cost, -1), INFINITY);
    }

    private int addVariable(String name, double weight) {
        int variable = model.addVariable(0, INFINITY, scale * weight);
        names.put(variable, name);
        return variable;
    }

    /** Values of the integer variables for a first stage and its late purchases. SCIP finds the others. */
    Map<Integer, Double> start(Purchase bought, Function<Scenario, Purchase> late) {
        Map<Integer, Double> start = new HashMap<>();
        for (int action : firstStage) {
            start.put(action, bought.contains(action) ? 1.0 : 0.0);
        }
        blocks.forEach((scenario, block) -> {
            Purchase later = late.apply(scenario);
            boolean fits = later.stream().allMatch(action -> Arrays.binarySearch(block.actions, action) >= 0);
            // A block leaves out actions that others can replace. Its variables then stay open.
            for (int index = 0; fits && index < block.actions.length; index++) {
                int action = block.actions[index];
                boolean isLate = later.contains(action);
                if (blocks.size() == 1) {
                    boolean held = isLate || bought.contains(action);
                    isLate = held && isCheaperLate(action);
                    start.put(action, held && !isLate ? 1.0 : 0.0);
                }
                start.put(block.variables[index], isLate ? 1.0 : 0.0);
            }
        });
        return start;
    }

    Purchase firstStage(double[] values) {
        return Purchase.where(firstStage.length, action -> values[action] > 0.5);
    }

    Map<Scenario, Purchase> latePurchases(double[] values) {
        Map<Scenario, Purchase> purchases = new LinkedHashMap<>();
        blocks.forEach((scenario, block) -> purchases.put(scenario, block.bought(values)));
        return purchases;
    }
}
