package org.drobench.generators.input;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cells in which a spreadsheet has no value to give: errors such as #N/A, and formulas that were never computed. */
public final class FaultyCells {
    public static final String COMPUTE = "open the workbook in a spreadsheet, recalculate it and save it";

    private static final Pattern OF_WORKBOOK = Pattern.compile("(?s)([#=].*) \\(cell ([A-Z]++\\d++)\\)");
    private static final Pattern ERROR = Pattern.compile("#(N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!)");

    private FaultyCells() {}

    /** What stands for such a cell of a workbook. It is neither a number nor empty. */
    public static String text(String errorOrFormula, String reference) {
        return (errorOrFormula.startsWith("=") || errorOrFormula.startsWith("#") ? "" : "#") + errorOrFormula
                + " (cell " + reference + ")";
    }

    /** Whether it is an error, in a workbook or in a table that a spreadsheet wrote. */
    public static boolean isError(String cell) {
        return cell.startsWith("#")
                && (OF_WORKBOOK.matcher(cell).matches() || ERROR.matcher(cell).matches());
    }

    /** The cause and the remedy, if the cell is faulty. {@code what} says what it should hold, as in "the capacity". */
    public static Optional<String> fault(String cell, String what) {
        if (!cell.startsWith("#") && !cell.startsWith("=")) {
            return Optional.empty();
        }
        Matcher marked = OF_WORKBOOK.matcher(cell);
        String subject = marked.matches() ? what + " in cell " + marked.group(2) : what;
        String content = marked.matches() ? marked.group(1) : cell;
        if (isError(cell)) {
            return Optional.of(
                    subject + " is the error " + Text.quote(content) + "; mend its formula, or write the value");
        }
        return Optional.of(
                        subject + " is the formula " + Text.quote(content) + ", which was never computed; " + COMPUTE)
                .filter(text -> marked.matches());
    }

    /** Refuses a faulty cell. */
    public static String checked(String cell, String what, Function<String, InputException> error) {
        fault(cell, what).ifPresent(text -> {
            throw error.apply(text);
        });
        return cell;
    }
}
