package org.drobench.harness.cli;

import java.util.ArrayList;
import java.util.List;
import org.drobench.harness.spec.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "schema", description = "Prints the JSON Schema of a spec, for editors and validators.")
final class SchemaCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(names = "--instance", description = "Prints that of a native instance file instead.")
    private boolean instance;

    @Option(names = "--plugin", paramLabel = "JAR", description = "Loads this jar and includes its plug-ins.")
    private List<String> jars = new ArrayList<>();

    @Override
    public void run() {
        Reference reference = new Reference(jars);
        command.commandLine().getOut().print(instance ? reference.instanceSchema() : reference.specSchema());
    }
}
