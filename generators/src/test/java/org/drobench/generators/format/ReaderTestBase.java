package org.drobench.generators.format;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.drobench.cover.CoverProblem;
import org.drobench.generators.input.InputException;
import org.drobench.model.Action;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.io.TempDir;

/** Reads text through a temporary file, and shows a problem in a form that is easy to compare. */
public abstract class ReaderTestBase {
    @TempDir
    protected Path folder;

    protected Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected Instance instance(String text, String... options) {
        return Options.of(options).instance(write("instance", text), Optional.empty());
    }

    protected Problem read(String text, String... options) {
        return instance(text, options).problem();
    }

    protected Observed observed(String text, String... options) {
        return Options.of(options).observed(write("log", text));
    }

    /** How the instance's files were read, as an answer shows it. */
    protected String account(String text, String... options) {
        return instance(text, options).summaries().stream()
                .flatMap(summary -> summary.lines().stream())
                .collect(Collectors.joining("\n"));
    }

    protected AbstractThrowableAssert<?, ?> refusal(String text, String... options) {
        return assertThatThrownBy(() -> read(text, options)).isInstanceOf(InputException.class);
    }

    protected static String[] with(String[] keys, String... more) {
        return Stream.concat(Stream.of(keys), Stream.of(more)).toArray(String[]::new);
    }

    protected static Problem problem(String... elements) {
        int[][] covers = {IntStream.range(0, elements.length).toArray()};
        return CoverProblem.setCover(List.of(elements), List.of(new Action("all", 1, 1)), covers);
    }

    /** Each action as {@code name cost [elements]}. */
    protected static List<String> covers(Problem problem) {
        CoverProblem cover = (CoverProblem) problem;
        return IntStream.range(0, problem.actions())
                .mapToObj(action -> problem.actionNames().get(action) + " " + problem.cost(action) + " "
                        + Source.select(problem.elementNames(), cover.elementsOf(action)))
                .toList();
    }

    protected static double[] costs(Problem problem) {
        return IntStream.range(0, problem.actions())
                .mapToDouble(action -> problem.cost(action))
                .toArray();
    }

    protected static double travel(Problem problem, int facility, int client) {
        return problem.serviceCost(Purchase.of(facility), Scenario.of(client));
    }
}
