package org.drobench.generators.format;

import java.util.regex.Pattern;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Text;

/** Notices a log whose dates are written in two ways, which would split one day into two scenarios. */
final class LogKeys {
    private static final Pattern DATE =
            Pattern.compile("\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2\\d{4}");

    private final String file;
    private String firstDate = "";
    private int firstLine;

    LogKeys(String file) {
        this.file = file;
    }

    /** Equal for keys that probably mean the same. */
    static String fold(String key) {
        return DATE.matcher(key).matches() ? key.replaceAll("\\b0", "") : Names.fold(key);
    }

    void check(String key, int line) {
        if (!DATE.matcher(key).matches()) {
            return;
        }
        if (firstDate.isEmpty()) {
            firstDate = key;
            firstLine = line;
        } else if (!style(key).equals(style(firstDate))) {
            throw new InputException(
                    file + ":" + line,
                    "the date " + Text.quote(key) + " is not written like " + Text.quote(firstDate) + " on line "
                            + firstLine + ", so one day could count as two; write every date the same way");
        }
    }

    private static String style(String date) {
        return date.replaceAll("\\d{4}", "y").replaceAll("\\d", "");
    }
}
