package org.drobench.generators.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the names that a file uses and nothing defines, so that the user can mend them all at once. */
public final class UnknownNames {
    private static final int SHOWN = 10;
    private static final int GATHERED = 1000;

    private final Lines source;
    private final Names known;
    private final String what;
    private final Map<String, Integer> lines = new LinkedHashMap<>();

    /** {@code what} is a word such as "element". */
    public UnknownNames(Lines source, Names known, String what) {
        this.source = source;
        this.known = known;
        this.what = what;
    }

    public void add(String name, int line) {
        if (!isFull()) {
            lines.putIfAbsent(name, line);
        }
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Whether there are so many that reading on would tell the user nothing more. */
    public boolean isFull() {
        return lines.size() == GATHERED;
    }

    public List<String> names() {
        return List.copyOf(lines.keySet());
    }

    /** {@code hint} follows the first name's explanation. */
    public InputException error(String hint) {
        List<Map.Entry<String, Integer>> all = new ArrayList<>(lines.entrySet());
        StringBuilder text = new StringBuilder(known.whyNot(what, all.get(0).getKey())).append(hint);
        if (all.size() > 1) {
            text.append("\n  ")
                    .append(isFull() ? "At least " : "")
                    .append(InputSummary.counted(all.size(), "name"))
                    .append(" are not found. The others:");
        }
        all.stream()
                .limit(SHOWN)
                .skip(1)
                .forEach(entry -> text.append("\n  ")
                        .append(source.describe(entry.getValue()))
                        .append(": ")
                        .append(Text.quote(entry.getKey()))
                        .append(known.didYouMean(entry.getKey())));
        if (all.size() > SHOWN) {
            text.append("\n  and ").append(all.size() - SHOWN).append(" more");
        }
        return source.error(all.get(0).getValue(), text.toString());
    }
}
