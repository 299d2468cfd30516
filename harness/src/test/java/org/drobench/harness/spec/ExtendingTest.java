package org.drobench.harness.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import org.drobench.generators.input.InputException;
import org.drobench.harness.cli.Invocation;
import org.drobench.harness.io.Folders;
import org.drobench.harness.measure.Baselines;
import org.drobench.harness.measure.Measured;
import org.drobench.harness.measure.Measurement;
import org.drobench.harness.measure.RunEvaluator;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.harness.result.Verdict;
import org.drobench.harness.store.Json;
import org.drobench.harness.store.ResultFolder;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.drobench.plugin.Plugin;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the examples of docs/extending.md. */
class ExtendingTest {
    private static final String PAGE = "docs/extending.md";

    @TempDir
    static Path folder;

    private static String spec;

    @BeforeAll
    static void compile() throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.resolve("classes").toString()));
        for (String source : Specs.blocks(PAGE, "java")) {
            String name = source.replaceFirst("(?s).*public class (\\w+).*", "$1");
            arguments.add(
                    Files.writeString(folder.resolve(name + ".java"), source).toString());
        }
        Files.writeString(
                folder.resolve("multicover.yaml"), Specs.blocks(PAGE, "yaml").get(0));
        // Buys every set, and claims to lose nothing by it.
        arguments.add(variant(
                "Boaster",
                Map.of(
                        "new RecourseRounding(factor(),", "new RecourseRounding(1,",
                        "atLeast(1 / factor(), late)", "atLeast(0, late)",
                        "2 * factor(), shares -> atLeast(0.5 / factor(), shares)", "1, shares -> atLeast(0, shares)")));
        arguments.add(variant("Seller", Map.of("model.use(set)", "model.continuous(-2, 1)")));
        arguments.add(variant("Modest", Map.of("Property.MONOTONE, Property.SUBADDITIVE, ", "")));
        String impostor = Files.readString(folder.resolve("Patient.java"))
                .replace("Patient", "Impostor")
                .replace("patient", "wait");
        arguments.add(
                Files.writeString(folder.resolve("Impostor.java"), impostor).toString());
        tool("javac", arguments.toArray(String[]::new));
        pack("mine.jar", Specs.blocks(PAGE, "properties").get(0));
        spec = Specs.blocks(PAGE, "yaml").get(1);
    }

    /** Writes the multicover example under another name and with some text replaced, and returns its path. */
    private static String variant(String name, Map<String, String> replacements) throws IOException {
        String source = Files.readString(folder.resolve("Multicover.java")).replace("Multicover", name);
        for (Map.Entry<String, String> replacement : replacements.entrySet()) {
            assertThat(source).contains(replacement.getKey());
            source = source.replace(replacement.getKey(), replacement.getValue());
        }
        return Files.writeString(folder.resolve(name + ".java"), source).toString();
    }

    private static void pack(String jar, String services) throws IOException {
        Path list = Files.createDirectories(folder.resolve("classes/META-INF/services"))
                .resolve(Plugin.class.getName());
        Files.writeString(list, services);
        tool(
                "jar",
                "cf",
                folder.resolve(jar).toString(),
                "-C",
                folder.resolve("classes").toString(),
                ".");
    }

    private static void tool(String name, String... arguments) {
        StringWriter said = new StringWriter();
        int status =
                ToolProvider.findFirst(name).orElseThrow().run(new PrintWriter(said), new PrintWriter(said), arguments);
        assertThat(status).as(said.toString()).isZero();
    }

    private static URLClassLoader loader() throws IOException {
        return new URLClassLoader(
                new URL[] {folder.resolve("mine.jar").toUri().toURL()}, ExtendingTest.class.getClassLoader());
    }

    @Test
    void theExamplesKeepTheContracts() throws Exception {
        try (URLClassLoader loader = loader()) {
            loader.loadClass("Checks").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        }
    }

    /** Tries every purchase now and late. The worst case is the mean plus the radius times the mean excess over it. */
    private static double optimum(PlannedRun run) {
        Problem problem = run.inputs().setting().problem();
        Distribution centre = new RunEvaluator(run, Baselines.UNSOLVED).centre(0);
        List<Purchase> purchases = IntStream.range(0, 1 << problem.actions())
                .mapToObj(mask -> Purchase.where(problem.actions(), action -> (mask >> action & 1) == 1))
                .toList();
        ToDoubleFunction<ToDoubleFunction<Scenario>> mean = value -> centre.scenarios().stream()
                .mapToDouble(scenario -> centre.probabilityOf(scenario) * value.applyAsDouble(scenario))
                .sum();
        double best = Double.POSITIVE_INFINITY;
        for (Purchase now : purchases) {
            Map<Scenario, Double> costs = new HashMap<>();
            centre.scenarios()
                    .forEach(scenario -> purchases.forEach(late -> costs.merge(
                            scenario, problem.respond(now, late, scenario).cost(), Math::min)));
            double plain = mean.applyAsDouble(costs::get);
            double excess = mean.applyAsDouble(scenario -> Math.max(0, costs.get(scenario) - plain));
            best = Math.min(best, problem.cost(now) + plain + run.label().radius() * excess);
        }
        return best;
    }

    @Test
    void aProblemAndABallFromAJarAreRunVerifiedAndReported() {
        Path results = folder.resolve("results");
        Path own = folder.resolve("multicover.yaml");
        Invocation run = Invocation.of("run", own, "--results", results, "--jobs", 1);
        assertThat(run.status()).as(run.err()).isZero();
        List<RunRecord> records =
                ResultFolder.open(results.resolve("multicover")).records();
        assertThat(records).hasSize(6).allMatch(record -> record.outcome().verdict() == Verdict.HOLDS);
        double optimum = optimum(Experiment.load(own).runs().get(0));
        Outcome exact = records.get(0).outcome();
        Outcome fast = records.get(1).outcome();
        assertThat(records.get(0).label().metric()).isEqualTo("semideviation");
        assertThat(exact.onSample().exact()).isTrue();
        assertThat(exact.onSample().cost()).isCloseTo(optimum, withinPercentage(1e-6));
        assertThat(fast.solverLowerBound()).isBetween(fast.onSample().cost() / fast.bound(), optimum * (1 + 1e-9));

        Invocation verify = Invocation.of("verify", results, "--optima");
        assertThat(verify.status()).as(verify.out()).isZero();
        assertThat(results.resolve("multicover/report.html")).content().contains("set-multicover", "reweighting");
        assertThat(Invocation.of("hunt", own, "--results", results).err())
                .contains("a hunt can change only the five built-in problems");
    }

    @Test
    void theTaskOfAUsersProblemAndBallRepeatsWithoutTheResultFolder(@TempDir Path root) throws IOException {
        String text = Files.readString(folder.resolve("multicover.yaml"))
                .replace("[exact, fast, ellipsoid]", "[wait]\nrepetitions: 2\nevaluation: none");
        Invocation.of("run", Files.writeString(folder.resolve("twice.yaml"), text), "--results", root, "--jobs", 1)
                .succeeded();
        RunRecord second =
                ResultFolder.open(root.resolve("multicover")).records().get(1);
        Invocation.of("export", root.resolve("multicover"), second.label().id(), "--out", root.resolve("out"))
                .succeeded();
        Folders.removeScratch(root.resolve("multicover"));

        Path task = root.resolve("out/task.json");
        assertThat(Json.MAPPER.readTree(task.toFile()).at("/instances/0/gives/actions"))
                .hasSize(6)
                .allMatch(action -> action.has("recourse-cost"));
        String json = Files.readString(task);
        List<RunRecord> again =
                Measured.records(Experiment.parse(json.replace("\"exact\"", "\"exact\", \"wait\""), task.getParent()));
        assertThat(again.get(0).label().metric()).isEqualTo("semideviation");
        assertThat(again.get(0).outcome().onSample().cost())
                .isCloseTo(second.outcome().onSample().optimum(), withinPercentage(1e-6));
        assertThat(again.get(1).outcome().onSample().cost())
                .isCloseTo(second.outcome().onSample().cost(), withinPercentage(1e-6));
        assertThatThrownBy(() -> Experiment.parse(
                        json.replace("\"first-repetition\" : 2", "\"first-repetition\" : 1"), task.getParent()))
                .hasMessageContaining("it now gives another problem than `gives` describes");
    }

    @Test
    void aFalseFactorIsAViolatedBound() throws IOException {
        pack("boaster.jar", "Boaster$Generator");
        PlannedRun run = Experiment.parse(
                        Specs.with(
                                "plugins: [boaster.jar]",
                                "instances: [{generator: multicover}]",
                                "solvers: [ellipsoid]"),
                        folder)
                .runs()
                .get(0);
        Outcome outcome = Measurement.run(run, Baselines.inMemory()).outcome();
        assertThat(outcome.bound()).isCloseTo(1.01, withinPercentage(1e-6));
        assertThat(outcome.verdict()).isEqualTo(Verdict.VIOLATED);
    }

    @Test
    void theWatchedSolveEndsWithinItsGap() throws Exception {
        PlannedRun run =
                Experiment.load(folder.resolve("multicover.yaml")).runs().get(0);
        try (URLClassLoader loader = loader()) {
            Solution solution = (Solution) loader.loadClass("Watched")
                    .getMethod("solve", Setting.class, Distribution.class)
                    .invoke(null, run.inputs().setting(), new RunEvaluator(run, Baselines.UNSOLVED).centre(0));
            Interval bounds = solution.optimum();
            assertThat(optimum(run)).isBetween(bounds.lower() * (1 - 1e-9), bounds.upper() * (1 + 1e-9));
            assertThat(bounds.upper()).isLessThanOrEqualTo(1.05 * bounds.lower());
        }
    }

    /** Without MONOTONE every scenario must be priced, which no evaluation can do for 40 elements. */
    @Test
    void aLargeProblemWithoutPromisesIsServedOnlyAroundItsSample() throws IOException {
        pack("modest.jar", "Modest$Generator");
        Experiment experiment = Experiment.parse(
                Specs.with(
                        "plugins: [modest.jar]",
                        "instances: [{generator: multicover, elements: 40}]",
                        "ambiguity: {metric: [total-variation, kl], radius: 0.1}",
                        "samples: 3",
                        "baseline: none",
                        "evaluation: {radius: 0, samples: 3}",
                        "solvers: [wait]"),
                folder);
        assertThat(experiment.runs())
                .map(run -> Measurement.run(run, Baselines.UNSOLVED).status())
                .containsExactly(Status.NOT_APPLICABLE, Status.OK);
    }

    @Test
    void solveTakesAPlugInBall() throws IOException {
        Invocation solve = Invocation.of(
                "solve",
                Files.writeString(
                        folder.resolve("tent.yaml"),
                        "{problem: set-cover, inflation: 1.1, elements: [a, b], sets: [{name: tent, cost: 10, covers: [a]},"
                                + " {name: free, cost: 0, covers: [b]}]}"),
                "--observed",
                Files.writeString(folder.resolve("days.csv"), "a,b\nb\n"),
                "--plugin",
                folder.resolve("mine.jar"),
                "--metric=semideviation",
                "--radius=0.4");
        assertThat(solve.out()).as(solve.err()).contains("semideviation ball of radius 0.4", "both stages: 6.6\n");
    }

    @Test
    void theLibraryExamplePrintsWhatThePageSays() throws Exception {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        try (URLClassLoader loader = loader()) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass("Library").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(out);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8))
                .isEqualToNormalizingNewlines(Specs.blocks(PAGE, "text").get(0));
    }

    @Test
    void plugInsRunFromASnapshot() {
        Experiment experiment = Experiment.load(Experiment.parse(spec, folder).writeSnapshot(folder.resolve("copy")));
        assertThat(experiment.runs())
                .map(run -> run.label().instance() + " " + run.label().solver())
                .containsExactly(
                        "path(length=3) patient",
                        "path(length=3) ellipsoid(oracle=try-all)",
                        "path(length=5) patient",
                        "path(length=5) ellipsoid(oracle=try-all)");
        for (PlannedRun run : experiment.runs()) {
            Setting setting = run.inputs().setting();
            assertThat(Specs.draws(run).scenarios()).allMatch(scenario -> scenario.size() == 2);
            Solution solution = run.solver(setting.problem())
                    .solve(new Task(setting, Specs.draws(run), 0.01, Resources.standard()));
            if (run.hasUsersSolver()) {
                // Two edges in a row meet at one vertex, which serves them alone.
                assertThat(solution.firstStage().toArray())
                        .doesNotContain(0, setting.problem().actions() - 1);
                assertThat(solution.bound().isProven())
                        .isEqualTo(solution.firstStage().isEmpty());
            } else {
                assertThat(solution.bound().isProven()).isTrue();
            }
        }
    }

    @Test
    void anotherJarChangesTheIdsOfItsRunsButNoSeed() throws IOException {
        pack("rebuilt.jar", "# rebuilt\n" + Specs.blocks(PAGE, "properties").get(0));
        Experiment before = Experiment.parse(spec, folder);
        Experiment after = Experiment.parse(spec.replace("mine.jar", "rebuilt.jar"), folder);
        assertThat(Specs.ids(after)).doesNotContainAnyElementsOf(Specs.ids(before));
        assertThat(Specs.instance(after.runs().get(0)))
                .isEqualTo(Specs.instance(before.runs().get(0)));
        assertThat(Specs.ids(Experiment.parse(Specs.with("plugins: [mine.jar]", "solvers: [fast, patient]"), folder)))
                .startsWith(Specs.ids(Specs.parse()).get(0));
    }

    @Test
    void faultsOfPlugInsAreFaultsOfTheSpec() throws IOException {
        pack("broken.jar", "Absent");
        pack("empty.jar", "");
        pack("seller.jar", "Seller$Generator");
        pack("impostor.jar", "Impostor");
        Map.of(
                        Specs.with("plugins: [seller.jar]", "instances: [{generator: multicover}]"),
                        "spec:5: plug-in multicover: set-multicover, in the scenario [e0]: a variable costs -2.0",
                        spec.replace("mine.jar", "impostor.jar"),
                        "plugins: there are two solvers named \"wait\"",
                        spec.replace("[3, 5]", "0"),
                        "spec:4: plug-in path: length must be at least 1",
                        spec.replace("[3, 5]", "long"),
                        "spec:4: instances.length is \"long\", but it must be a number",
                        spec.replace("mine.jar", "broken.jar"),
                        "spec:2: a plug-in cannot be loaded",
                        spec.replace("mine.jar", "empty.jar"),
                        "spec:2: no plug-in was found",
                        spec.replace("mine.jar", "Pairs.java"),
                        "spec:2: \"Pairs.java\" is not a jar")
                .forEach((yaml, message) -> assertThatThrownBy(() -> Experiment.parse(yaml, folder))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(message));
    }

    @Test
    void listAndSchemaShowAJarsPlugIns() {
        assertThat(Invocation.of("list", "path", "try-all", "--plugin", folder.resolve("mine.jar"))
                        .out())
                .contains("length", "default 4", "TryAll");
        assertThat(Invocation.of("schema", "--plugin", folder.resolve("mine.jar"))
                        .out())
                .contains("\"patient\"");
    }
}
