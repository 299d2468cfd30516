package org.drobench.generators.format.observed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drobench.generators.config.InputFile;
import org.drobench.generators.config.TextKeys;
import org.drobench.generators.config.Values;
import org.drobench.generators.format.Observed;
import org.drobench.generators.input.InputException;

/** Opens files of observed scenarios. */
public final class ObservedFiles {
    private ObservedFiles() {}

    /** Checks the {@linkplain ObservedKeys keys}, and all in the file that does not depend on an instance. */
    public static Observed open(Values keys) {
        return open(List.of(keys));
    }

    /** Several files as one. Their keys differ only in the file, and one that is named twice is read once. */
    public static Observed open(List<Values> files) {
        Values keys = files.get(0);
        ObservedKeys.check(keys);
        List<Values> parts = parts(files);
        return keys.find(ObservedKeys.ELEMENT_COLUMN).isPresent() ? new ObservedLog(parts) : new ObservedRows(parts);
    }

    /** Whether the instance file is a file of the log that the sampler's keys name, or the same sheet of it. */
    public static boolean isLog(Path path, Values keys, Values sampler) {
        return sampler.find(ObservedKeys.ELEMENT_COLUMN).isPresent()
                && keys.find(TextKeys.SHEET).equals(sampler.find(TextKeys.SHEET))
                && filesOf(sampler).anyMatch(file -> haveOneContent(path, file.path()));
    }

    public static boolean haveOneContent(Path one, Path other) {
        try {
            return Files.mismatch(one, other) < 0;
        } catch (IOException unreadable) {
            // Reading the file reports the cause.
            return false;
        }
    }

    static String name(Values keys) {
        return keys.get(ObservedKeys.FILE).path().toString();
    }

    private static Stream<InputFile> filesOf(Values keys) {
        return Stream.concat(
                Stream.of(keys.get(ObservedKeys.FILE)), keys.find(ObservedKeys.MORE_FILES).orElse(List.of()).stream());
    }

    /** A copy, such as "may (1).csv", would double a month's demand. Two days of baskets may well be equal. */
    private static List<Values> parts(List<Values> files) {
        Values keys = files.get(0);
        Map<Path, InputFile> distinct = new LinkedHashMap<>();
        files.stream()
                .flatMap(ObservedFiles::filesOf)
                .forEach(file ->
                        distinct.putIfAbsent(file.path().toAbsolutePath().normalize(), file));
        Map<String, InputFile> byContent = new HashMap<>();
        for (InputFile file : distinct.values()) {
            InputFile twin = byContent.putIfAbsent(file.sha256(), file);
            if (twin != null
                    && keys.find(ObservedKeys.ELEMENT_COLUMN).isPresent()
                    && new LogFile(keys.with(ObservedKeys.FILE, file)).hasRows()) {
                throw new InputException(
                        file.written(),
                        "is a copy of " + twin.written() + ", so its rows would count twice; leave one out");
            }
        }
        return distinct.values().stream()
                .map(file -> keys.with(ObservedKeys.FILE, file))
                .toList();
    }
}
