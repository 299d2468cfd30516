package org.drobench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.drobench.cover.CoverProblem;
import org.drobench.lp.ScipFileReader;
import org.drobench.model.Action;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Repricing;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.drobench.testing.PlannerCases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ExtensiveFormTest {
    @TempDir
    Path folder;

    @Test
    void theFileHasTheOptimumInTheUsersCurrency() {
        AnyProblem.forEachTask(80, (task, unused) -> {
            Setting setting = Fixtures.with(task.setting(), task.problem().repriced(Repricing.to(0.007)));
            if (List.of("kl", "chi-squared").contains(setting.ball().kind().label())) {
                assertThat(ExtensiveForm.whyNotListable(setting, task.centre()).orElseThrow())
                        .contains("no linear program");
                return;
            }
            assertThat(ExtensiveForm.whyNotListable(setting, task.centre())).isEmpty();
            double optimum = new BruteForce(setting, task.centre()).optimum();
            assertThat(ScipFileReader.optimum(written(setting, task.centre())))
                    .isCloseTo(optimum, within(1e-8 * (1 + optimum)));
        });
    }

    @Test
    void theFileHoldsAllThatAPlannerSays() {
        int seeds = Integer.getInteger("seeds", 60);
        AtomicInteger checked = new AtomicInteger();
        PlannerCases.forEachTask(0, seeds, (task, unused) -> {
            double optimum = BruteForce.withoutLp(task.setting(), task.centre()).optimum();
            if (Double.isFinite(optimum)
                    && ExtensiveForm.whyNotListable(task.setting(), task.centre())
                            .isEmpty()) {
                assertThat(ScipFileReader.optimum(written(task.setting(), task.centre())))
                        .isCloseTo(optimum, within(1e-6 * (1 + optimum)));
                checked.incrementAndGet();
            }
        });
        assertThat(checked).hasValueGreaterThan(seeds / 3);
    }

    @Test
    void theNamesOfUsersStayInComments() {
        Problem problem = CoverProblem.setCover(
                List.of("e\nEnd"), List.of(new Action("Zürich\r\nMaximize\n x0", 1.0 / 3, 2)), new int[][] {{0}});
        Path file = written(Setting.of(problem, Ball.POINT), Distribution.empirical(List.of(Scenario.of(0))));

        assertThat(ScipFileReader.optimum(file)).isEqualTo(1.0 / 3);
        assertThat(file).content().contains("\\ x0: Z\\u00fcrich\\u000d\\u000aMaximize\\u000a x0\n");
    }

    @Test
    void refusesASpaceTooLargeToList() {
        Setting setting = Setting.of(Cases.setCover(Cases.random(0), 40, 5), new Ball(Metric.L_INFINITY, 0.1));
        Distribution centre = Distribution.empirical(List.of(Scenario.EMPTY));
        assertThat(ExtensiveForm.whyNotListable(setting, centre).orElseThrow()).contains("too many to list");
        assertThatThrownBy(() -> written(setting, centre)).hasMessageContaining("too many to list");
    }

    private Path written(Setting setting, Distribution centre) {
        Path file = folder.resolve("form.lp");
        try (Writer out = Files.newBufferedWriter(file)) {
            ExtensiveForm.writeLp(setting, centre, out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return file;
    }
}
