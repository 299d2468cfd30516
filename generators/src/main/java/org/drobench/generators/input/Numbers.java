package org.drobench.generators.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads numbers the same way in every locale. */
public final class Numbers {
    /** The largest magnitude; sums and products of such numbers stay finite. */
    public static final double LARGEST = 1e100;

    private static final int LONGEST = 400;
    private static final int LONGEST_SIMPLE = 40;
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-");
    private static final Set<String> NEVER = Set.of("never", "inf", ".inf", "+inf", "infinity", "∞");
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
        int decimals = decimalsIfSimple(cell);
        if (decimals == 0 || (decimals > 0 && mark == DecimalMark.POINT)) {
            return OptionalDouble.of(Double.parseDouble(cell) + 0.0);
        } else if (decimals > 0 && decimals != 3) {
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
        if (decimalsIfSimple(cell) == 0) {
            return Optional.empty();
        }
        boolean point = parse(cell, DecimalMark.POINT).isPresent();
        return point == parse(cell, DecimalMark.COMMA).isPresent()
                ? Optional.empty()
                : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** Whether the cell is one number under a decimal point and another under a comma, as 1,234 is. */
    public static boolean isAmbiguous(String cell) {
        OptionalDouble comma = decimalsIfSimple(cell) == 0 ? OptionalDouble.empty() : parse(cell, DecimalMark.COMMA);
        return comma.isPresent() && parse(cell, DecimalMark.POINT).orElse(comma.getAsDouble()) != comma.getAsDouble();
    }

    /** A number of a workbook or of JSON as a cell. It is 1.2340 and not 1.234, which could be taken for a thousand. */
    public static String unambiguous(double value) {
        BigDecimal shortest = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(shortest.scale()) > LONGEST_SIMPLE
                ? shortest.toString()
                : shortest.toPlainString() + (shortest.scale() == 3 ? "0" : "");
    }

    public static boolean isNumber(String cell) {
        return parse(cell, DecimalMark.POINT).isPresent()
                || parse(cell, DecimalMark.COMMA).isPresent();
    }

    /** Whether the cell is empty, or one of the usual ways to say that it has no value. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether the cell is a word for infinity. */
    public static boolean isNever(String cell) {
        return NEVER.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** An array with that value throughout. */
    public static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }

    /** The digits after the point in a short cell such as 12 or -0.5, which needs no pattern; for any other, -1. */
    private static int decimalsIfSimple(String cell) {
        int start = cell.startsWith("-") ? 1 : 0;
        int point = -1;
        for (int at = start; at < cell.length(); at++) {
            char c = cell.charAt(at);
            if (c == '.' && point < 0 && at > start && at < cell.length() - 1) {
                point = at;
            } else if (c < '0' || c > '9') {
                return -1;
            }
        }
        if (cell.length() == start || cell.length() > LONGEST_SIMPLE) {
            return -1;
        }
        return point < 0 ? 0 : cell.length() - point - 1;
    }
}
