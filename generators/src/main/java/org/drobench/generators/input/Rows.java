package org.drobench.generators.input;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits delimited text into rows of trimmed cells, one row at a time. Cells may be quoted as in CSV. */
public final class Rows {
    private static final int HEAP_PER_CELL = 64;
    private static final int HEAP_PER_ROW = 500;
    private static final int LONGEST_STREAMED_ROW = 1 << 21;

    private final String file;
    private final int firstLine;
    private final boolean blankSeparated;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private long readForRow;

    /** A row, and the line of the file on which it starts. */
    public record Row(int line, List<String> cells) {
        public boolean isBlank() {
            return Table.filled(cells) == 0;
        }

        /** The cells of those columns as one name, with single blanks between its words. */
        public String joined(int[] columns) {
            return String.join(
                    " ",
                    Arrays.stream(columns)
                            .mapToObj(cells::get)
                            .flatMap(cell -> Text.words(cell).stream())
                            .toList());
        }
    }

    /** {@code text} is the part of the file from line {@code firstLine} on. */
    public Rows(String file, String text, int firstLine, Separator separator) {
        this(file, new StringReader(checkSize(file, text, separator)), firstLine, separator, Long.MAX_VALUE);
    }

    /** For a text of any length, whose rows the caller does not keep. */
    Rows(String file, TextStream text, int firstLine, Separator separator) {
        this(file, text, firstLine, separator, LONGEST_STREAMED_ROW);
    }

    private Rows(String file, Reader text, int firstLine, Separator separator, long longestRow) {
        this.file = file;
        this.firstLine = firstLine;
        blankSeparated = separator == Separator.BLANK;
        // A quote that is never closed would otherwise draw all the rest of the file into one cell.
        Reader plain = new FilterReader(text) {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                readForRow += count;
                if (readForRow > longestRow) {
                    throw new IOException("the row does not end");
                }
                return count;
            }
        };
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator.symbol())
                .setIgnoreSurroundingSpaces(!blankSeparated)
                .get();
        try {
            parser = CSVParser.parse(plain, format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        records = parser.iterator();
    }

    /** The next row, blank or not; null after the last. */
    public @Nullable Row next() {
        int line = firstLine + (int) parser.getCurrentLineNumber();
        readForRow = 0;
        try {
            if (!records.hasNext()) {
                return null;
            }
        } catch (UncheckedIOException e) {
            throw new InputException(
                    file,
                    line,
                    "a quoted cell is not closed, or text follows its closing quote;"
                            + " close it, and double any quote inside it");
        }
        List<String> cells = new ArrayList<>();
        for (String cell : records.next().values()) {
            if (!blankSeparated || !cell.isEmpty()) {
                cells.add(Text.trim(cell));
            }
        }
        return new Row(line, cells);
    }

    /** Checks that the text's rows could all be kept, and returns it ready for the parser. */
    static String checkSize(String file, String text, Separator separator) {
        long lines = 1 + Text.lineEnds(text);
        String plain = separator == Separator.BLANK ? withPlainBlanks(text) : text;
        long cells = lines + plain.chars().filter(c -> c == separator.symbol()).count();
        Limits.check(file, "rows", lines, Limits.MAX_ROWS, HEAP_PER_ROW);
        Limits.check(file, "cells", cells, Limits.MAX_CELLS, HEAP_PER_CELL);
        return plain;
    }

    private static String withPlainBlanks(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] != '\n' && Text.isBlank(chars[i])) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }
}
