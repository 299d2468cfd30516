package org.drobench.generators.format.observed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.drobench.generators.config.Scalars.Constant;
import org.drobench.generators.config.TextKeys;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;
import org.drobench.generators.input.TextStream;
import org.drobench.generators.input.xlsx.Workbook;

/**
 * The text of a file of observed scenarios, below the lines that are to be skipped.
 *
 * @param separators those that it may have, the likeliest first
 */
record ObservedText(String file, String text, int firstLine, List<Separator> separators) {
    /** All of the file, or of its sheet. */
    static ObservedText whole(Values keys, InputSummary summary) {
        Path path = keys.get(ObservedKeys.FILE).path();
        boolean workbook = Workbook.isWorkbook(path);
        if (workbook && keys.find(ObservedKeys.SEPARATOR).isPresent()) {
            throw new InputException(path.toString(), "is a workbook, so `separator` does not apply; remove it");
        }
        String text = workbook
                ? Workbook.read(path, TextKeys.SHEET.name(), keys.find(TextKeys.SHEET), Workbook.Times.OF_DAY, summary)
                : Text.read(plainFile(keys), keys.find(TextKeys.ENCODING));
        int start = 0;
        for (int line = 0; line < keys.get(ObservedKeys.SKIP_ROWS) && start < text.length(); line++) {
            int newline = text.indexOf('\n', start);
            start = newline < 0 ? text.length() : newline + 1;
        }
        ObservedText found = of(keys, text.substring(start));
        return workbook ? new ObservedText(found.file, found.text, found.firstLine, List.of(Separator.COMMA)) : found;
    }

    /** As much of a file of text as may hold the header. */
    static ObservedText head(Values keys) {
        return of(
                keys, TextStream.head(plainFile(keys), keys.find(TextKeys.ENCODING), keys.get(ObservedKeys.SKIP_ROWS)));
    }

    Optional<Table> table(Predicate<List<String>> isHeader) {
        return Table.find(file, text, firstLine, separators, isHeader);
    }

    static InputException noScenario(String file) {
        return new InputException(file, "holds no scenario; give at least one");
    }

    private static Path plainFile(Values keys) {
        Path path = keys.get(ObservedKeys.FILE).path();
        Workbook.refuseSheet(path, TextKeys.SHEET.name(), keys.find(TextKeys.SHEET));
        return path;
    }

    private static ObservedText of(Values keys, String body) {
        String file = keys.get(ObservedKeys.FILE).path().toString();
        if (Text.trim(body).isEmpty()) {
            throw noScenario(file);
        }
        int firstLine = 1 + keys.get(ObservedKeys.SKIP_ROWS);
        Optional<Separator> chosen = keys.find(ObservedKeys.SEPARATOR).map(Constant::value);
        for (Separator separator : Separator.values()) {
            // Excel's way of naming the separator.
            String hint = "sep=" + separator.symbol() + "\n";
            if (body.startsWith(hint)) {
                return new ObservedText(
                        file, body.substring(hint.length()), firstLine + 1, List.of(chosen.orElse(separator)));
            }
        }
        return new ObservedText(file, body, firstLine, chosen.map(List::of).orElseGet(() -> candidates(body)));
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
}
