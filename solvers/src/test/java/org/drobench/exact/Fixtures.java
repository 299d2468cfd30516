package org.drobench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.WorstCase;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;

final class Fixtures {
    private Fixtures() {}

    /** The same problem without an exact algorithm of its own, so that bounds and SCIP have to serve. */
    static Problem withoutShortcut(Problem problem) {
        return (Problem) Proxy.newProxyInstance(
                Problem.class.getClassLoader(), new Class<?>[] {Problem.class}, (unused, method, arguments) -> {
                    if (method.getName().equals("cheapestResponse")) {
                        return Optional.empty();
                    }
                    Object result = method.invoke(problem, arguments);
                    return result instanceof Problem repriced ? withoutShortcut(repriced) : result;
                });
    }

    static Setting with(Setting setting, Problem problem) {
        return new Setting(problem, setting.space(), setting.ball());
    }

    /** Enough elements for searches to branch and prune, and few enough actions for brute force. */
    static Setting wide(Random random) {
        Problem problem = switch (random.nextInt(6)) {
            case 0 -> Cases.setCover(random, 8, 6);
            case 1 -> Cases.vertexCover(random, 8, 6);
            case 2 -> Cases.edgeCover(random, 7, 6);
            case 3 -> AnyProblem.steinerTree(random, 6, 1);
            default -> AnyProblem.facilityLocation(random, 8, 5);
        };
        Setting setting = Cases.setting(random, problem);
        int maxSize = random.nextInt(3) == 0 ? problem.elements() : 2 + random.nextInt(4);
        return new Setting(problem, new ScenarioSpace(problem.elements(), maxSize), setting.ball());
    }

    static Resources alreadyLate() {
        return Resources.standard().atMost(0);
    }

    static void assertIs(Interval interval, double truth) {
        assertThat(interval.isExact()).as("%s is exact", interval).isTrue();
        assertClose(interval.upper(), truth);
    }

    static void assertClose(double value, double truth) {
        assertThat(value).isCloseTo(truth, within(slack(truth)));
    }

    static void assertHolds(Interval interval, double truth) {
        assertThat(interval.lower()).isBetween(0.0, truth + slack(truth));
        assertThat(interval.upper()).isFinite().isGreaterThanOrEqualTo(truth - slack(truth));
    }

    private static double slack(double truth) {
        return 1e-8 * truth + 1e-12;
    }

    /** The worst case starts from the centre, stays in the ball, and costs at least the lower end. */
    static void assertProves(Evaluation evaluation, Setting setting, Distribution centre, Purchase firstStage) {
        List<WorstCase.Move> moves = evaluation.worstCase().moves();
        double radius = setting.ball().radius();
        for (Scenario from : centre.scenarios()) {
            assertClose(
                    moves.stream()
                            .filter(move -> move.from().equals(from))
                            .mapToDouble(WorstCase.Move::mass)
                            .sum(),
                    centre.probabilityOf(from));
        }
        assertThat(moves)
                .allMatch(move -> setting.space().contains(move.to()) && centre.probabilityOf(move.from()) > 0);
        if (setting.ball().metric() == Metric.L_INFINITY) {
            Distribution worst = evaluation.worstCase().distribution();
            assertThat(Stream.concat(worst.scenarios().stream(), centre.scenarios().stream()))
                    .allMatch(
                            each -> Math.abs(worst.probabilityOf(each) - centre.probabilityOf(each)) <= radius + 1e-14);
        } else {
            BruteForce truth = new BruteForce(setting, centre);
            assertThat(moves.stream()
                            .mapToDouble(move -> move.mass() * truth.distance(move.from(), move.to()))
                            .sum())
                    .isLessThanOrEqualTo(radius + slack(radius));
        }
        double cost = setting.problem().cost(firstStage)
                + evaluation
                        .worstCase()
                        .valuedBy(to -> BruteForce.integerRecourse(setting.problem(), firstStage, to))
                        .value();
        assertThat(cost + slack(cost)).isGreaterThanOrEqualTo(evaluation.cost().lower());
    }
}
