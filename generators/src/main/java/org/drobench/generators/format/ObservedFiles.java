package org.drobench.generators.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.drobench.generators.format.ObservedOptions.Layout;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Text;

/** Opens files of observed scenarios: baskets, a 0/1 matrix, or a long log. */
public final class ObservedFiles {
    private ObservedFiles() {}

    /** Checks the options and decodes the file. Its names are checked when they are resolved. */
    public static Observed read(Path file, ObservedOptions options) {
        String name = file.toString();
        check(name, options);
        String text = Text.read(file, options.encoding());
        int start = 0;
        for (int line = 0; line < options.skipRows() && start < text.length(); line++) {
            int newline = text.indexOf('\n', start);
            start = newline < 0 ? text.length() : newline + 1;
        }
        String body = text.substring(start);
        if (Text.trim(body).isEmpty()) {
            throw new InputException(name, "holds no scenario; give at least one");
        }
        int firstLine = 1 + options.skipRows();
        for (Separator separator : Separator.values()) {
            // Excel's way of naming the separator.
            String hint = "sep=" + separator.symbol() + "\n";
            if (body.startsWith(hint)) {
                List<Separator> named = List.of(options.separator().orElse(separator));
                return new Observed(name, body.substring(hint.length()), firstLine + 1, named, options);
            }
        }
        List<Separator> separators = options.separator().map(List::of).orElseGet(() -> candidates(body));
        return new Observed(name, body, firstLine, separators, options);
    }

    /** The separators that occur, the most frequent first; then blanks; and, if none occurs, one name to a row. */
    private static List<Separator> candidates(String text) {
        Map<Separator, Long> counts = new LinkedHashMap<>();
        for (Separator separator : Separator.values()) {
            long count = text.chars().filter(c -> c == separator.symbol()).count();
            if (count > 0 && separator != Separator.BLANK) {
                counts.put(separator, count);
            }
        }
        List<Separator> candidates = new ArrayList<>(counts.keySet());
        candidates.sort(Comparator.comparing(counts::get).reversed());
        if (text.chars().anyMatch(c -> c != '\n' && Text.isBlank((char) c))) {
            candidates.add(Separator.BLANK);
        }
        if (counts.isEmpty()) {
            candidates.add(Separator.COMMA);
        }
        return List.copyOf(candidates);
    }

    private static void check(String file, ObservedOptions options) {
        if (options.skipRows() < 0) {
            throw new InputException(file, "`skip-rows` is " + options.skipRows() + ", but cannot be negative");
        }
        boolean key = options.keyColumn().isPresent();
        boolean element = options.elementColumn().isPresent();
        Layout layout = options.layout().orElse(element ? Layout.LOG : Layout.MATRIX);
        if (layout == Layout.LOG && !(key && element)) {
            throw new InputException(
                    file, "a log needs `key-column`, whose values group its rows, and `element-column`; set both");
        }
        if ((layout != Layout.LOG && element) || (layout == Layout.BASKETS && key)) {
            throw new InputException(
                    file,
                    "`" + (element ? "element-column" : "key-column") + "` does not apply to `layout: "
                            + layout.name().toLowerCase(Locale.ROOT) + "`; remove one of them");
        }
    }
}
