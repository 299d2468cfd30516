package org.drobench.harness.cli;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.drobench.generators.input.InputException;
import org.drobench.harness.io.AddressSpace;
import org.drobench.harness.store.BuildIdentity;
import org.drobench.harness.store.Installation;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. A subcommand prints through its {@code CommandLine}'s writers, and returns an exit status. */
@Command(
        name = "drobench",
        description = "Reproducible experiments on distributionally robust two-stage optimization.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            RunCommand.class,
            SolveCommand.class,
            RespondCommand.class,
            BenchCommand.class,
            ListCommand.class,
            SchemaCommand.class,
            ReportCommand.class,
            CompareCommand.class,
            VerifyCommand.class,
            HuntCommand.class,
            ExportCommand.class,
            AutoComplete.GenerateCompletion.class,
            CommandLine.HelpCommand.class,
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(execute(new StandardStream(FileDescriptor.out), new StandardStream(FileDescriptor.err), arguments));
    }

    /** Runs a command in this process, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        int status = dispatch(out, err, arguments);
        Optional<String> lost = StandardStream.whyLost(out);
        lost.ifPresent(reason -> err.println("standard output cannot be written (" + reason
                + "), so what was printed is incomplete; check the disk's free space, then run the command again"));
        err.flush();
        return lost.isPresent() && status == ExitStatus.DONE ? ExitStatus.FAILED : status;
    }

    private static int dispatch(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            CommandLine command = new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((fault, given) -> misused(fault, err))
                    .setExecutionExceptionHandler((fault, failed, parsed) -> failed(fault, err));
            // Set last, since picocli would ask an inherited provider at once, and hashing the build takes a while.
            Stream.concat(Stream.of(command), command.getSubcommands().values().stream())
                    .forEach(each -> each.getCommandSpec().versionProvider(Main::version));
            if (arguments.length == 0) {
                command.usage(err);
                return ExitStatus.BAD_INPUT;
            }
            return command.execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("drobench ran out of memory; give it more, for example with "
                    + (AddressSpace.nativeBytes().isPresent() ? "a higher ulimit -v, and " : "")
                    + "DROBENCH_JAVA_OPTS=-Xmx16g");
            return ExitStatus.FAILED;
        }
    }

    private static int misused(ParameterException fault, PrintWriter err) {
        err.println(fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See \"" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return ExitStatus.BAD_INPUT;
    }

    private static int failed(Exception fault, PrintWriter err) {
        if (System.getenv("DROBENCH_DEBUG") != null) {
            fault.printStackTrace(err);
        }
        if (fault instanceof InputException) {
            err.println(fault.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        err.println(
                fault instanceof UncheckedIOException
                        ? fault.getMessage()
                        : "internal error: " + fault + "; set DROBENCH_DEBUG=1 to see where it arose");
        return ExitStatus.FAILED;
    }

    private static String[] version() {
        String commit = Installation.commit().isEmpty() ? "" : ", commit " + Installation.commit();
        return new String[] {
            "drobench " + Installation.version() + " (build "
                    + BuildIdentity.current().id() + commit + ")"
        };
    }
}
