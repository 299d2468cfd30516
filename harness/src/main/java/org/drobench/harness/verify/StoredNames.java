package org.drobench.harness.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.generators.input.Text;

/** Turns stored names back into indices. Unlike a user's, they must match to the letter. */
final class StoredNames {
    private StoredNames() {}

    static Map<String, Integer> index(List<String> names) {
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, at -> at));
    }

    /** {@code key} is where the names are stored. */
    static int[] find(List<String> names, Map<String, Integer> index, String key) {
        Set<String> seen = new HashSet<>();
        return names.stream()
                .mapToInt(name -> {
                    Integer at = index.get(name);
                    if (at == null || !seen.add(name)) {
                        throw new Discrepancy(key + " names " + Text.quote(name)
                                + (at == null ? ", which the instance does not have" : " twice"));
                    }
                    return at;
                })
                .toArray();
    }
}
