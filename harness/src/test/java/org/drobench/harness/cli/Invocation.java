package org.drobench.harness.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** What a command printed and returned. */
public record Invocation(int status, String out, String err) {
    /** Runs {@code drobench} in this process. Arguments may be paths or numbers as well as strings. */
    public static Invocation of(Object... arguments) {
        if (arguments.length > 0 && List.of("run", "hunt").contains(arguments[0])) {
            QuickJvms.prepare();
        }
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }
}
