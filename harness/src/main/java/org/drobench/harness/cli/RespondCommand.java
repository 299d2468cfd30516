package org.drobench.harness.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.drobench.generators.config.Form;
import org.drobench.generators.config.Place;
import org.drobench.generators.instance.Problems;
import org.drobench.harness.respond.AppliedPlan;
import org.drobench.harness.respond.ResponseCsv;
import org.drobench.harness.respond.ResponseJson;
import org.drobench.harness.respond.ResponseText;
import org.drobench.harness.respond.StoredPlan;
import org.drobench.harness.run.Interruption;
import org.drobench.harness.spec.InputOrigin;
import org.drobench.harness.spec.RespondKeys;
import org.drobench.harness.spec.SolveKeys;
import org.drobench.model.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "respond",
        description = "Applies a plan to one scenario or a log: what to buy late, who is served from where, the cost.",
        customSynopsis = {
            "drobench respond INSTANCE (--plan FILE | --buy NAMES)",
            "                        [--observed FILE | --scenario NAMES] [OPTIONS]"
        },
        sortOptions = false,
        modelTransformer = RespondCommand.KeysAsOptions.class)
final class RespondCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = SolveKeys.INSTANCE, description = "the instance, in any format")
    private String instance = "";

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "what solve --out or solve --json wrote; its options for reading the files are the defaults")
    private @Nullable Path planFile;

    @Option(
            names = "--buy",
            paramLabel = "NAMES",
            description = "in place of --plan: what is bought now, with commas between the names")
    private @Nullable String buy;

    @Option(
            names = RespondKeys.SCENARIO,
            paramLabel = "NAMES",
            description = "in place of --observed: what one scenario demands, with commas between the names")
    private @Nullable String scenario;

    @Option(names = "--radius", paramLabel = "R", description = "which plan to take, if the file has several")
    private @Nullable Double radius;

    @Option(names = "--own-options", description = "take no option from the plan")
    private boolean ownOptions;

    @Option(names = "--summary", description = "leave out the scenarios")
    private boolean summary;

    @Option(names = "--csv", description = "print one table")
    private boolean csv;

    @Option(names = "--json", description = "print JSON")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Map<String, String> given = KeyOptions.given(command, instance);
        require((planFile == null) != (buy == null), "Give either --plan or --buy");
        require(scenario == null || !given.containsKey("--observed"), "Give --observed or --scenario, but not both");
        require(!(csv && json), "Give --csv or --json, but not both");
        require(planFile != null || (radius == null && !ownOptions), "--radius and --own-options need --plan");
        Optional<StoredPlan> stored = Optional.ofNullable(planFile)
                .map(file -> StoredPlan.read(
                        file, Optional.ofNullable(radius), Optional.ofNullable(given.get(SolveKeys.MAX_BUY))));
        stored.filter(plan -> !ownOptions)
                .flatMap(plan -> plan.service().target())
                .ifPresent(target -> given.putIfAbsent(RespondKeys.TARGET, Form.number(target)));
        InputOrigin origin = stored.map(StoredPlan::origin).orElse(InputOrigin.UNKNOWN);
        RespondKeys.Input input =
                RespondKeys.read(given, ownOptions ? new InputOrigin(Map.of(), origin.instanceHash()) : origin);
        StoredPlan plan = stored.orElseGet(() -> named(Objects.requireNonNull(buy), input.problem()));
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        InputWarnings.print(input.summaries(), err);
        try (Interruption interruption = new Interruption()) {
            AppliedPlan applied = AppliedPlan.of(input, plan, interruption::requested);
            if (json) {
                ResponseJson.print(applied, !summary, out);
            } else if (csv) {
                ResponseCsv.print(applied, !summary, out);
                applied.notes().forEach(note -> err.println("Note: " + note + "."));
            } else {
                ResponseText.print(applied, !summary, out);
            }
            out.flush();
        }
        return ExitStatus.DONE;
    }

    private static StoredPlan named(String list, Problem problem) {
        Place place = new Place("--buy", 0);
        return StoredPlan.of(
                place, RespondKeys.names(list, Problems.view(problem).actions(), place));
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new ParameterException(command.commandLine(), otherwise);
        }
    }

    static final class KeysAsOptions implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec respond) {
            return KeyOptions.add(respond, RespondKeys.flags());
        }
    }
}
