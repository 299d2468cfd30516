package org.drobench.generators.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the names that a file brings, by first appearance. It refuses two that may be one, since nothing could tell. */
public final class NameIndex {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> bySpelling = new HashMap<>();
    private final Map<String, Integer> byLikeness = new HashMap<>();
    private final String file;

    public NameIndex(String file) {
        this.file = file;
    }

    /** Of one end of a pair or an edge. */
    public int of(String name, int line) {
        if (name.isEmpty()) {
            throw new InputException(file, line, "an end of this pair has no name; fill it in");
        }
        return bySpelling.computeIfAbsent(name, spelling -> {
            FaultyCells.checked(name, "this name", text -> new InputException(file, line, text));
            Integer earlier = byLikeness.putIfAbsent(Names.likeness(name), names.size());
            if (earlier != null) {
                throw new InputException(
                        file,
                        line,
                        Text.quote(name) + " and " + Text.quote(names.get(earlier))
                                + " may be one place; spell them alike, or else rename one");
            }
            names.add(name);
            return Limits.elements(file + ":" + line, "names", names.size()) - 1;
        });
    }

    public List<String> names() {
        return List.copyOf(names);
    }
}
