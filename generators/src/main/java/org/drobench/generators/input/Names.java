package org.drobench.generators.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a user means by a name. The exact spelling comes first; failing that, letter case, blanks, the
 * composition of accents and the shape of apostrophes and dashes are ignored, as long as only one name then fits. Last comes the {@link #likeness}.
 */
public final class Names {
    private static final int SEVERAL = -1;
    private static final int LONGEST_COMPARED = 100;
    private static final Pattern IDLE_END = Pattern.compile("^(-?\\d++)\\.0++$|(?<=.)[.,;:]$");

    private final List<String> names;
    private final boolean edges;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> folded = new HashMap<>();

    private @Nullable Map<String, Integer> alike;

    private Names(List<String> names, boolean edges) {
        this.names = List.copyOf(names);
        this.edges = edges;
        for (int i = 0; i < names.size(); i++) {
            exact.merge(names.get(i), i, (first, second) -> SEVERAL);
            folded.merge(fold(names.get(i)), i, (first, second) -> SEVERAL);
        }
    }

    public static Names of(List<String> names) {
        return new Names(names, false);
    }

    /** Names of edges, among which {@code v-u} finds {@code u-v}. */
    public static Names ofEdges(List<String> names) {
        return new Names(names, true);
    }

    /** The index of the one name that fits. */
    public OptionalInt find(String name) {
        int index = lookUp(name).orElse(SEVERAL);
        return index == SEVERAL ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** Whether one name fits, or several do. */
    public boolean knows(String name) {
        return lookUp(name).isPresent();
    }

    /** Whether it is a number such as 101.0, and fits only a name without those decimals. */
    public boolean fitsWithoutDecimals(String name) {
        return !exact.containsKey(name) && Numbers.plain(name).isPresent() && name.contains(".") && knows(name);
    }

    /** Why {@link #find} fails, with the names that the user may have meant. */
    public String whyNot(String what, String name) {
        if (knows(name)) {
            String key = likeness(name);
            List<String> fits = names.stream()
                    .filter(known -> likeness(known).equals(key))
                    .distinct()
                    .limit(4)
                    .toList();
            return Text.quote(name) + " fits more than one " + what + "; "
                    + (fits.size() > 1
                            ? "write " + fits.stream().map(Text::quote).collect(Collectors.joining(" or "))
                            : "give each a name of its own");
        }
        String prefix = fold(name) + " (";
        List<String> qualified = names.stream()
                .filter(known -> fold(known).startsWith(prefix))
                .limit(4)
                .toList();
        if (!qualified.isEmpty()) {
            return Text.quote(name) + " is only the start of a name; write it in full, as in "
                    + qualified.stream().map(Text::quote).collect(Collectors.joining(" or "))
                    + ", or set `merge-rows: true` if the rows of one name are one place";
        }
        return "unknown " + what + " " + Text.quote(name)
                + nearest(name, names, LONGEST_COMPARED)
                        .map(near -> "; the nearest name is " + Text.quote(near))
                        .orElse("");
    }

    /** {@link #didYouMean(String, Collection)} among these names. */
    public String didYouMean(String word) {
        return didYouMean(word, names);
    }

    /** The known word that {@code word} most likely misspells, if one is close. */
    public static Optional<String> suggest(String word, Collection<String> known) {
        return nearest(word, known, Math.max(2, word.length() / 3));
    }

    /** {@code ; did you mean "x"?} to end a message with, or nothing if no word is close. */
    public static String didYouMean(String word, Collection<String> known) {
        return suggest(word, known)
                .map(near -> "; did you mean " + Text.quote(near) + "?")
                .orElse("");
    }

    /** The form in which two spellings of a name are equal. */
    public static String fold(String name) {
        return Text.composed(String.join(" ", Text.words(name)))
                .replace('’', '\'')
                .replace('‘', '\'')
                .replace('–', '-')
                .replace('—', '-')
                .toLowerCase(Locale.ROOT);
    }

    /** Equal also for names that differ only by the width of their letters, a stop at the end, or as 101.0 does from 101. */
    public static String likeness(String name) {
        String plain = fold(Normalizer.normalize(name, Normalizer.Form.NFKC));
        return plain.isEmpty() || Character.isLetter(plain.charAt(plain.length() - 1))
                ? plain
                : IDLE_END.matcher(plain).replaceFirst("$1");
    }

    /** Two names that differ only as {@link #likeness} allows, and by more than their case, for a message. */
    public static Optional<String> lookalikes(Collection<String> names) {
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            String earlier = seen.putIfAbsent(likeness(name), name);
            if (earlier != null && !fold(earlier).equals(fold(name))) {
                return Optional.of(Text.quote(earlier) + " and " + Text.quote(name));
            }
        }
        return Optional.empty();
    }

    private Optional<Integer> lookUp(String name) {
        Optional<Integer> found = spelled(name);
        if (found.isPresent() || !edges || name.length() > 2 * LONGEST_COMPARED) {
            return found;
        }
        // A vertex's own name may hold a hyphen, so each is tried as the joint.
        Set<Integer> reversed = new HashSet<>();
        for (int joint = name.indexOf('-'); joint >= 0; joint = name.indexOf('-', joint + 1)) {
            spelled(Text.trim(name.substring(joint + 1)) + "-" + Text.trim(name.substring(0, joint)))
                    .ifPresent(reversed::add);
        }
        return reversed.stream().reduce((first, second) -> SEVERAL);
    }

    private Optional<Integer> spelled(String name) {
        return Optional.ofNullable(exact.get(name))
                .or(() -> Optional.ofNullable(exact.get(Text.trim(name))))
                .or(() -> Optional.ofNullable(folded.get(fold(name))))
                .or(() -> Optional.ofNullable(alike().get(likeness(name))));
    }

    /** Built at its first use, since most names are found without it. */
    private synchronized Map<String, Integer> alike() {
        if (alike == null) {
            alike = new HashMap<>();
            for (int i = 0; i < names.size(); i++) {
                alike.merge(likeness(names.get(i)), i, (first, second) -> SEVERAL);
            }
        }
        return alike;
    }

    /** Ties go to the name that sorts first, so that the collection's order does not matter. */
    private static Optional<String> nearest(String word, Collection<String> known, int edits) {
        String key = shortened(word);
        String best = null;
        int least = edits;
        for (String name : known) {
            int distance = new LevenshteinDistance(least).apply(key, shortened(name));
            if (distance >= 0 && (best == null || distance < least || name.compareTo(best) < 0)) {
                best = name;
                least = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    private static String shortened(String name) {
        return fold(name.substring(0, Math.min(name.length(), LONGEST_COMPARED)));
    }
}
