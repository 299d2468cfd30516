package org.drobench.generators.format.observed;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Text;

/** Makes a scenario of each distinct key. It notices one key that is written in two ways, which would split a day. */
final class LogKeys implements Grouping {
    private static final Pattern DATE =
            Pattern.compile("\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2\\d{4}");

    private final String file;
    private final String header;
    private final Map<String, Integer> groups = new HashMap<>();
    private final Map<String, Heading> byFoldedKey = new LinkedHashMap<>();
    private String firstDate = "";
    private int firstLine;

    LogKeys(String file, String header) {
        this.file = file;
        this.header = header;
    }

    @Override
    public int groupOf(String key, int line) {
        return groups.computeIfAbsent(key, first -> {
            Heading earlier = byFoldedKey.putIfAbsent(fold(key), new Heading(line, key));
            if (earlier != null) {
                throw new InputException(
                        file,
                        line,
                        "the key " + Text.quote(key) + " nearly equals " + Text.quote(earlier.label()) + " on line "
                                + earlier.line() + "; spell them alike if they are one scenario, or else rename one");
            }
            check(key, line);
            return Limits.check(file, "scenarios", byFoldedKey.size(), Limits.MAX_ROWS, HEAP_PER_GROUP) - 1;
        });
    }

    @Override
    public List<Heading> finish(InputSummary summary) {
        List<Heading> headings = List.copyOf(byFoldedKey.values());
        Periods.describeUngrouped(file, header, headings, summary);
        return headings;
    }

    @Override
    public int scenarioOf(int group) {
        return group;
    }

    /** Equal for keys that probably mean the same. */
    private static String fold(String key) {
        return DATE.matcher(key).matches() ? key.replaceAll("\\b0", "") : Names.fold(key);
    }

    private void check(String key, int line) {
        if (!DATE.matcher(key).matches()) {
            return;
        }
        if (firstDate.isEmpty()) {
            firstDate = key;
            firstLine = line;
        } else if (!style(key).equals(style(firstDate))) {
            throw new InputException(
                    file,
                    line,
                    "the date " + Text.quote(key) + " is not written like " + Text.quote(firstDate) + " on line "
                            + firstLine + ", so one day could count as two; write every date the same way");
        }
    }

    private static String style(String date) {
        return date.replaceAll("\\d{4}", "y").replaceAll("\\d", "");
    }
}
