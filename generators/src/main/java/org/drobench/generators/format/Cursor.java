package org.drobench.generators.format;

import java.util.Comparator;
import java.util.Locale;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Text;

/**
 * Walks the words of a file, and knows the line for its errors.
 *
 * <p>At first line breaks are blanks like any other. After {@link #startLine} the words end with the line, until
 * {@link #endLine} or {@link #skipLine} moves on.
 */
public final class Cursor {
    /** Whole numbers by value, and then other names by their characters. An edge's name has its ends in this order. */
    public static final Comparator<String> NUMBERS_FIRST = Comparator.<String>comparingLong(
                    name -> isCount(name) ? Long.parseLong(name) : Long.MAX_VALUE)
            .thenComparing(Comparator.naturalOrder());

    private static final int LONGEST_COUNT = 18;

    private final Source source;
    private final String text;
    private int position;
    private int line = 1;
    private int lineOfWord = 1;
    private boolean withinLine;

    public Cursor(Source source) {
        this.source = source;
        text = source.text();
    }

    public Source source() {
        return source;
    }

    /** The line of the last word. */
    public int line() {
        return lineOfWord;
    }

    /** Records how far a reader came that splits the text by other means. */
    public void reached(int lineNumber) {
        lineOfWord = lineNumber;
    }

    public String place() {
        return source.file() + ":" + lineOfWord;
    }

    public InputException error(String causeAndRemedy) {
        return source.error(lineOfWord, causeAndRemedy);
    }

    /** Refuses a file that is sound, but for a problem that drobench does not solve. */
    public InputException otherProblem(String evidence, String problem) {
        return error(evidence + " belongs to " + problem + ", which drobench does not solve; use another file");
    }

    public boolean hasNext() {
        while (position < text.length() && Text.isBlank(text.charAt(position))) {
            if (text.charAt(position) == '\n') {
                if (withinLine) {
                    return false;
                }
                line++;
            }
            position++;
        }
        return position < text.length();
    }

    /** Moves to the next line that has a word and starts with none of the comment marks. */
    public boolean startLine(String commentMarks) {
        while (startAnyLine(commentMarks)) {
            if (hasNext()) {
                return true;
            }
            skipLine();
        }
        return false;
    }

    /** The same, but stops at a blank line too. */
    public boolean startAnyLine(String commentMarks) {
        while (position < text.length()) {
            withinLine = true;
            if (!hasNext() || commentMarks.indexOf(text.charAt(position)) < 0) {
                return true;
            }
            skipLine();
        }
        withinLine = false;
        return false;
    }

    /** Moves past the rest of the line, and returns it. */
    public String skipLine() {
        int newline = text.indexOf('\n', position);
        String rest = text.substring(position, newline < 0 ? text.length() : newline);
        position = newline < 0 ? text.length() : newline + 1;
        lineOfWord = line++;
        withinLine = false;
        return Text.trim(rest);
    }

    public void endLine() {
        if (hasNext()) {
            throw error("unexpected " + Text.quote(word("")) + " at the end of the line; remove it");
        }
        skipLine();
    }

    public void endFile() {
        if (hasNext()) {
            String extra = word("");
            throw error(Text.quote(extra) + " follows all that the header announces; correct its counts");
        }
    }

    public String word(String what) {
        if (!hasNext()) {
            throw error(
                    withinLine
                            ? "the line ends before " + what + "; add it"
                            : "the file ends before " + what + "; it is cut short, or its counts are too high");
        }
        int start = position;
        while (position < text.length() && !Text.isBlank(text.charAt(position))) {
            position++;
        }
        lineOfWord = line;
        return text.substring(start, position);
    }

    public String keyword(String what) {
        return word(what).toLowerCase(Locale.ROOT);
    }

    /** A whole number from 0 up. */
    public long count(String what) {
        return count(word(what), what);
    }

    public long count(String word, String what) {
        if (!isCount(word)) {
            throw error(what + " is " + Text.quote(word) + "; write a whole number of at most 18 digits");
        }
        return Long.parseLong(word);
    }

    /** A number from 1 to {@code size}, returned as an index from 0. */
    public int index(String what, int size) {
        long number = count(what);
        if (number < 1 || number > size) {
            throw error(what + " is " + number + ", but they are numbered from 1 to " + size
                    + "; correct it or the header");
        }
        return (int) number - 1;
    }

    public double number(String what) {
        return number(word(what), what);
    }

    public double number(String word, String what) {
        return Numbers.plain(word)
                .orElseThrow(
                        () -> error(what + " is " + Text.quote(word) + "; write a number such as 12.5, below 1e100"));
    }

    /** A number from 0 up. */
    public double amount(String what) {
        double value = number(what);
        if (value < 0) {
            throw error(what + " is " + value + ", but cannot be negative");
        }
        return value;
    }

    /** Refuses a count that the body does not bear out. */
    public void checkCount(String what, long announced, long found) {
        if (announced != found) {
            throw source.error("announces " + announced + " " + what + ", but holds " + found
                    + "; it is cut short, or the count needs correcting");
        }
    }

    public static boolean isCount(String word) {
        return !word.isEmpty() && word.length() <= LONGEST_COUNT && word.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
