package org.drobench.harness.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.drobench.harness.io.AtomicFiles;

/** A folder of files, and commands on them in this process. In a command, {@code @name} is the path of a file. */
public record Desk(Path folder) {
    public Desk with(String name, String text) {
        AtomicFiles.writeString(folder.resolve(name), text);
        return this;
    }

    public Invocation run(String command) {
        return Invocation.of(Stream.of(command.strip().split(" +"))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    }

    /** What a command that must succeed prints. */
    public String out(String command) {
        return run(command).succeeded().out();
    }

    public JsonNode json(String command) {
        return run(command + " --json").json();
    }

    public String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
