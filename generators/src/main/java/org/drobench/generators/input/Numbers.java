package org.drobench.generators.input;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads numbers the same way in every locale. */
public final class Numbers {
    /** The largest magnitude; sums and products of such numbers stay finite. */
    public static final double LARGEST = 1e100;

    private static final int LONGEST = 400;
    private static final Pattern PLAIN = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([, '\u2019\u00A0\u202F])\\d{3}(\\1\\d{3})*(\\.\\d*)?");

    private Numbers() {}

    /** A number as programs write it: a decimal point, perhaps an exponent, and nothing else. */
    public static OptionalDouble plain(String text) {
        if (text.length() > LONGEST || !PLAIN.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        // Adding 0 turns -0 into 0.
        double value = Double.parseDouble(text) + 0.0;
        return Math.abs(value) <= LARGEST ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** A number as a spreadsheet shows it, perhaps with its thousands set apart. */
    public static OptionalDouble parse(String cell, DecimalMark mark) {
        if (cell.length() > LONGEST) {
            return OptionalDouble.empty();
        }
        String text = cell.replace('\u2212', '-');
        if (mark == DecimalMark.COMMA) {
            text = text.replace('.', '\0').replace(',', '.').replace('\0', ',');
        }
        return plain(GROUPED.matcher(text).matches() ? text.replaceAll("[^-+.\\d]", "") : text);
    }

    /** The one mark under which a cell is a number; empty for 12, for 1,234 and for text. */
    public static Optional<DecimalMark> markShownBy(String cell) {
        boolean point = parse(cell, DecimalMark.POINT).isPresent();
        return point == parse(cell, DecimalMark.COMMA).isPresent()
                ? Optional.empty()
                : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    public static boolean isNumber(String cell) {
        return parse(cell, DecimalMark.POINT).isPresent()
                || parse(cell, DecimalMark.COMMA).isPresent();
    }
}
