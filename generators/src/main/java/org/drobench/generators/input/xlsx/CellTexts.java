package org.drobench.generators.input.xlsx;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drobench.generators.input.FaultyCells;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Numbers;

/** Writes the cells of one sheet as a table of text would have them, and notes those that hold no proper value. */
final class CellTexts {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final double MILLIS_PER_DAY = 86_400_000;

    /** The 1st of January 10000. Anything from there on is no date, whatever its format. */
    private static final double END_OF_DATES = 2_958_466;

    /** How a workbook stores a control character, such as the carriage return of a pasted line. */
    private static final Pattern ESCAPE = Pattern.compile("_x(00\\p{XDigit}{2})_");

    private final Book book;
    private final Workbook.Times times;
    private final Set<Integer> placeholderColumns;
    private final List<String> uncomputed = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private boolean hasDurations;

    /** In {@code placeholderColumns}, a formula's 0 only stands for a result. */
    CellTexts(Book book, Workbook.Times times, Set<Integer> placeholderColumns) {
        this.book = book;
        this.times = times;
        this.placeholderColumns = placeholderColumns;
    }

    /** A faulty cell is not left empty, which would pass for "no candidate", "no limit" or "no road". */
    String of(Cell cell) {
        if (cell.lacksResult() || (cell.isFormulaOfZero() && placeholderColumns.contains(cell.column()))) {
            uncomputed.add(cell.reference());
            return FaultyCells.text(cell.formula(), cell.reference());
        }
        return switch (cell.type()) {
            case "e" -> {
                errors.add(cell.reference());
                yield FaultyCells.text(cell.value(), cell.reference());
            }
            case "s" -> unescaped(book.string(Integer.parseInt(cell.value().strip())));
            case "b" ->
                Boolean.toString(cell.value().equals("1") || cell.value().equalsIgnoreCase("true"));
            case "d" -> iso(cell.value());
            case "", "n" -> number(new BigDecimal(cell.value().strip()).doubleValue(), book.format(cell.format()));
            default -> unescaped(cell.value());
        };
    }

    void describe(InputSummary summary) {
        if (!uncomputed.isEmpty()) {
            summary.warn("the formulas in " + InputSummary.firstFew(uncomputed) + " were never computed; "
                    + FaultyCells.COMPUTE);
        }
        if (!errors.isEmpty()) {
            summary.warn("there are errors in " + InputSummary.firstFew(errors) + "; mend those cells, or empty them");
        }
        if (hasDurations) {
            summary.remark("times and durations are taken as stored, in days, so that 6:00 is 0.25");
        }
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private String number(double value, Book.Format format) {
        if (format.style() == Style.TIME && (times == Workbook.Times.DURATIONS || value < 0)) {
            return duration(value);
        } else if ((format.style() == Style.TIME || format.style() == Style.DATE)
                && value >= 0
                && value < END_OF_DATES) {
            LocalDateTime moment = book.moment(value);
            return format.style() == Style.TIME && value < 1 ? TIME.format(moment) : text(moment);
        }
        String digits = Numbers.unambiguous(value);
        return format.style() == Style.ZERO_PADDED && value >= 0 && value % 1 == 0
                ? "0".repeat(Math.max(0, format.code().length() - digits.length())) + digits
                : digits;
    }

    /** A date, a time, both, or a duration. Any other form is passed on, for the reader of its column to judge. */
    private String iso(String value) {
        try {
            if (value.startsWith("P")) {
                return number(Duration.parse(value).toMillis() / MILLIS_PER_DAY, new Book.Format(Style.TIME, ""));
            } else if (value.indexOf(':') == 2) {
                return number(
                        LocalTime.parse(value).toNanoOfDay() / 1e6 / MILLIS_PER_DAY, new Book.Format(Style.TIME, ""));
            }
            return text(LocalDateTime.parse(value).truncatedTo(ChronoUnit.SECONDS));
        } catch (DateTimeParseException otherForm) {
            return value;
        }
    }

    private String duration(double days) {
        hasDurations = true;
        return Numbers.unambiguous(days);
    }

    private static String text(LocalDateTime moment) {
        return moment.toLocalDate()
                + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + TIME.format(moment));
    }
}
