package org.drobench.generators.format.observed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.drobench.generators.config.TextKeys;
import org.drobench.generators.config.Values;
import org.drobench.generators.format.Observed;

/** Opens files of observed scenarios. */
public final class ObservedFiles {
    private ObservedFiles() {}

    /** Checks the {@linkplain ObservedKeys keys}, and all in the file that does not depend on an instance. */
    public static Observed open(Values keys) {
        ObservedKeys.check(keys);
        return keys.find(ObservedKeys.ELEMENT_COLUMN).isPresent() ? new ObservedLog(keys) : new ObservedRows(keys);
    }

    /** Whether the instance file is the log that the sampler's keys name, or the same sheet of it. */
    public static boolean isLog(Path path, Values keys, Values sampler) {
        try {
            return sampler.find(ObservedKeys.ELEMENT_COLUMN).isPresent()
                    && keys.find(TextKeys.SHEET).equals(sampler.find(TextKeys.SHEET))
                    && Files.mismatch(path, sampler.get(ObservedKeys.FILE).path()) < 0;
        } catch (IOException unreadable) {
            // Reading the file reports the cause.
            return false;
        }
    }
}
