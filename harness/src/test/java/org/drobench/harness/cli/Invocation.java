package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.drobench.harness.store.Json;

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

    /** This invocation, whose status must be 0. */
    public Invocation succeeded() {
        assertThat(status).as(out + err).isZero();
        return this;
    }

    /** The JSON that a command printed, which must have succeeded. */
    public JsonNode json() {
        try {
            return Json.MAPPER.readTree(succeeded().out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
