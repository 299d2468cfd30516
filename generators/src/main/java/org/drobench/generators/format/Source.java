package org.drobench.generators.format;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Text;
import org.drobench.model.Action;

/** An instance file's decoded text, with the user's options. */
record Source(String file, String text, FileOptions options) {
    private static final int NAMES_SHOWN = 5;

    InputException error(String causeAndRemedy) {
        return new InputException(file, causeAndRemedy);
    }

    InputException error(int line, String causeAndRemedy) {
        return new InputException(file + ":" + line, causeAndRemedy);
    }

    double inflation() {
        return options.inflation()
                .orElseThrow(() -> error("has no recourse costs; set `inflation`, the factor by which a cost rises"
                        + " once the scenario is known"));
    }

    Action action(String name, double cost) {
        return new Action(name, cost, cost * inflation());
    }

    /**
     * The indices of the names that can be served: all of them, unless the user lets the others be dropped.
     *
     * @param fault what is wrong with the others, as in "is in no set"
     */
    int[] servable(String what, List<String> names, IntPredicate canServe, String fault) {
        int[] kept = IntStream.range(0, names.size()).filter(canServe).toArray();
        int lost = names.size() - kept.length;
        if (lost > 0 && !options.dropUnservable()) {
            List<String> shown = IntStream.range(0, names.size())
                    .filter(canServe.negate())
                    .limit(NAMES_SHOWN)
                    .mapToObj(index -> Text.quote(names.get(index)))
                    .toList();
            String others = lost == 1
                    ? ""
                    : " (likewise " + String.join(", ", shown.subList(1, shown.size()))
                            + (lost > NAMES_SHOWN ? " and " + (lost - NAMES_SHOWN) + " more)" : ")");
            throw error(what + " " + shown.get(0) + " " + fault + others
                    + ", so a scenario holding it cannot be served; mend the file or set `drop-unservable: true`");
        }
        if (kept.length == 0) {
            throw error("has no " + what + " to serve; an instance needs at least one");
        }
        return kept;
    }

    /** The names 1, 2, ... of a numbered format. */
    static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    static List<String> select(List<String> names, int[] indices) {
        return Arrays.stream(indices).mapToObj(names::get).toList();
    }
}
