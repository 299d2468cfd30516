package org.drobench.harness.spec;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.drobench.generators.config.Node;
import org.drobench.generators.config.YamlTree;
import org.drobench.generators.input.InputException;

/** The value of {@code --observed}: a path or a pattern, or several with commas between them, or a list in brackets. */
public final class LogNames {
    private LogNames() {}

    /** One value that names all that these do. */
    public static String joined(List<String> values) {
        return values.size() == 1
                ? values.get(0)
                : new ObjectMapper()
                        .valueToTree(values.stream()
                                .flatMap(value -> split(value).stream())
                                .toList())
                        .toString();
    }

    /** A file's own name stands for that file, whatever it holds, and braces are a pattern's. */
    static List<String> split(String value) {
        if (new File(value).exists()) {
            return List.of(value);
        }
        if (value.matches("(?s)\\[.*]") && YamlTree.parse(value, SolveFiles.OBSERVED) instanceof Node.Sequence list) {
            if (list.items().isEmpty() || !list.items().stream().allMatch(Node.Scalar.class::isInstance)) {
                throw new InputException(SolveFiles.OBSERVED, "this list must hold paths, as in [jan.csv, feb.csv]");
            }
            return list.items().stream()
                    .map(item -> ((Node.Scalar) item).text())
                    .toList();
        }
        List<String> parts = Stream.of(value.split(",", -1)).map(String::strip).toList();
        return parts.stream().anyMatch(part -> new File(part).isFile()) ? parts : List.of(value);
    }
}
