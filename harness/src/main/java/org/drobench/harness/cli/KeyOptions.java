package org.drobench.harness.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import org.drobench.harness.spec.Flags;
import org.drobench.harness.spec.LogNames;
import org.drobench.harness.spec.SolveKeys;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Keys as options of a command. The options take any text, and the keys behind them check it. */
final class KeyOptions {
    private static final String OBSERVED = "--observed";
    private static final Map<String, String> LABELS = Map.of(
            OBSERVED, "FILE", "--sites", "FILE", "--distances", "FILE", "--nodes", "FILE", "--simulator", "PROGRAM");

    private KeyOptions() {}

    static CommandSpec add(CommandSpec command, List<Flags.Flag> flags) {
        OptionGroups.add(
                command,
                flags.stream()
                        .filter(flag -> !flag.name().equals(SolveKeys.INSTANCE))
                        .map(KeyOptions::option)
                        .toList());
        return command;
    }

    private static OptionSpec option(Flags.Flag flag) {
        OptionSpec.Builder option = OptionSpec.builder(flag.name())
                .type(flag.isSwitch() ? boolean.class : String.class)
                .paramLabel(LABELS.getOrDefault(flag.name(), "X"))
                .description(flag.help().replace("%", "%%"));
        return (flag.name().equals(OBSERVED)
                        ? option.preprocessor((words, command, own, info) -> gatherLogs(words, own, command))
                        : option)
                .build();
    }

    /** The text of each option that was given, and of the instance. */
    static Map<String, String> given(CommandSpec command, String instance) {
        Map<String, String> given = new HashMap<>(Map.of(SolveKeys.INSTANCE, instance));
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            Object value = option.getValue();
            // picocli does not mind a repeated option in a group.
            if (given.put(option.longestName(), String.valueOf(value)) != null
                    && !option.longestName().equals(OBSERVED)) {
                throw new ParameterException(
                        command.commandLine(), "option '" + option.longestName() + "' should be specified only once");
            }
        }
        return given;
    }

    /**
     * Gathers the logs of a repeated option into one list, and those that a shell has made of a pattern. Before the
     * instance has been named, the word after a log is the instance.
     */
    private static boolean gatherLogs(Stack<String> words, ArgSpec option, CommandSpec command) {
        if (!words.isEmpty() && !words.peek().startsWith("-")) {
            List<String> logs = new ArrayList<>();
            Optional.<String>ofNullable(option.getValue()).ifPresent(logs::add);
            String instance = command.positionalParameters().get(0).getValue();
            do {
                logs.add(words.pop());
            } while (!instance.isEmpty() && !words.isEmpty() && !words.peek().startsWith("-"));
            words.push(LogNames.joined(logs));
        }
        // picocli goes on to read the option as usual.
        return false;
    }
}
