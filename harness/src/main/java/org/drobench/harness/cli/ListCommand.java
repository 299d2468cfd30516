package org.drobench.harness.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.drobench.harness.spec.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "Lists generators, samplers, solvers and formats with their keys.")
final class ListCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "SUBJECT",
            description =
                    "spec, generators, samplers, solvers, oracles, balls, problems, formats, or one name among them.")
    private List<String> subjects = new ArrayList<>();

    @Option(names = "--plugin", paramLabel = "JAR", description = "Loads this jar and includes its plug-ins.")
    private List<String> jars = new ArrayList<>();

    @Override
    public void run() {
        Reference reference = new Reference(jars);
        command.commandLine()
                .getOut()
                .print(
                        subjects.isEmpty()
                                ? reference.list()
                                : subjects.stream().map(reference::list).collect(Collectors.joining("\n")));
    }
}
