package org.drobench.generators.input.xlsx;

import java.util.Locale;

/** What a cell's number format says its number is. */
enum Style {
    NUMBER,
    ZERO_PADDED,
    DATE,
    /** A time of day, or a duration. */
    TIME;

    /** {@code code} is empty for a built-in format, which a workbook names by number alone. */
    static Style of(int id, String code) {
        if (code.isEmpty()) {
            if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
                return TIME;
            }
            return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? DATE : NUMBER;
        }
        String codes =
                code.replaceAll("\"[^\"]*+\"|\\[[^\\]]{3,}+\\]|[\\\\_*].", "").toLowerCase(Locale.ROOT);
        if (code.matches("00++")) {
            return ZERO_PADDED;
        } else if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
            return DATE;
        }
        return codes.contains("h") || codes.contains("ss") || codes.contains("[m") || codes.contains("[s")
                ? TIME
                : NUMBER;
    }
}
