package org.drobench.generators.input.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Text;

/**
 * Turns one sheet of an xlsx workbook into comma-separated text, so that every reader of tables reads workbooks too.
 * Row n of the sheet becomes line n.
 */
public final class Workbook {
    /** What a cell in a format such as h:mm means in the file that is read. */
    public enum Times {
        OF_DAY,
        DURATIONS
    }

    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final int HEAP_PER_UNPACKED_BYTE = 4;
    private static final int HEAP_PER_CHARACTER = 16;

    /** A row without the empty cells at its two ends, which are those before {@code start} and from {@code end}. */
    private record Line(int number, int start, int end, String text) {}

    private final String file;
    private final InputSummary summary;
    private final List<Line> lines = new ArrayList<>();
    private long characters;

    private Workbook(String file, InputSummary summary) {
        this.file = file;
        this.summary = summary;
    }

    /** Whether the file is a zip archive, as a workbook is. */
    public static boolean isWorkbook(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(ZIP.length), ZIP);
        } catch (IOException unreadable) {
            // Reading it as text reports the cause.
            return false;
        }
    }

    /** Refuses a sheet that is named for a file of text. {@code sheetKey} is the key that names it. */
    public static void refuseSheet(Path file, String sheetKey, Optional<String> sheet) {
        if (sheet.isPresent()) {
            throw new InputException(
                    file.toString(), "is not a workbook, so `" + sheetKey + "` does not apply; remove it");
        }
    }

    /** The sheet of that name, or else the one visible sheet with data. {@code sheetKey} is the key that names it. */
    public static String read(Path file, String sheetKey, Optional<String> name, Times times, InputSummary summary) {
        Workbook text = new Workbook(file.toString(), summary);
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            text.inspect(zip);
            Book book = new Book(zip);
            text.add(book, text.choose(book, sheetKey, name), times);
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException | OutOfMemoryError e) {
            // The library for archives allocates whatever a damaged index asks for, and has no one type for its
            // failures.
            throw text.damaged();
        }
        return Text.composed(text.joined());
    }

    /** Unpacks every part and keeps nothing, since an archive may understate its sizes. */
    private void inspect(ZipFile zip) throws IOException {
        List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
        if (parts.stream()
                .noneMatch(part -> part.getName().toLowerCase(Locale.ROOT).endsWith("workbook.xml"))) {
            throw new InputException(
                    file, "is a zip archive, but no xlsx workbook; unpack it, or save it as xlsx or CSV");
        }
        long size = 0;
        for (ZipArchiveEntry part : parts) {
            try (InputStream in = zip.getInputStream(part)) {
                size = Text.drain(file, in, size);
            }
        }
        Limits.check(file, "bytes of workbook", size, Limits.MAX_FILE_BYTES, HEAP_PER_UNPACKED_BYTE);
    }

    private Book.Sheet choose(Book book, String sheetKey, Optional<String> name)
            throws IOException, XMLStreamException {
        if (name.isPresent()) {
            List<String> names = book.sheets().stream().map(Book.Sheet::name).toList();
            return book.sheets()
                    .get(Names.of(names)
                            .find(name.get())
                            .orElseThrow(() -> new InputException(
                                    file,
                                    "`" + sheetKey + "` is " + Text.quote(name.get()) + ", but the sheets are "
                                            + InputSummary.quoted(names))));
        }
        List<Book.Sheet> filled = new ArrayList<>();
        for (Book.Sheet sheet : book.sheets()) {
            if (sheet.visible() && hasData(book, sheet)) {
                filled.add(sheet);
            }
        }
        if (filled.size() != 1) {
            throw new InputException(
                    file,
                    filled.isEmpty()
                            ? "has no visible sheet with data; fill one in, or name a hidden one with `" + sheetKey
                                    + "`"
                            : "several sheets have data; set `" + sheetKey + "` to one of "
                                    + InputSummary.quoted(filled.stream()
                                            .map(Book.Sheet::name)
                                            .toList()));
        }
        return filled.get(0);
    }

    private static boolean hasData(Book book, Book.Sheet sheet) throws IOException, XMLStreamException {
        CellTexts texts = new CellTexts(book, Times.OF_DAY, Set.of());
        try (SheetReader rows = new SheetReader(book, sheet)) {
            for (SheetReader.Row row = rows.next(); row != null; row = rows.next()) {
                if (row.cells().stream()
                        .anyMatch(cell -> !Text.trim(texts.of(cell)).isEmpty())) {
                    return true;
                }
            }
        }
        return false;
    }

    private void add(Book book, Book.Sheet sheet, Times times) throws IOException, XMLStreamException {
        Survey survey = new Survey(book, sheet);
        CellTexts texts = new CellTexts(book, times, survey.placeholderColumns());
        MergedCells merged = survey.mergedCells();
        int hidden = 0;
        try (SheetReader rows = new SheetReader(book, sheet)) {
            for (SheetReader.Row row = rows.next(); row != null; row = rows.next()) {
                NavigableMap<Integer, String> cells = new TreeMap<>();
                row.cells().forEach(cell -> cells.put(cell.column(), Text.trim(texts.of(cell))));
                cells.values().removeIf(String::isEmpty);
                if (!cells.isEmpty()) {
                    merged.fill(row.number(), cells);
                    add(row.number(), cells);
                    hidden += row.hidden() ? 1 : 0;
                }
            }
        }
        summary.remark("sheet " + Text.quote(sheet.name())
                + (hidden > 0 ? ", with its " + InputSummary.counted(hidden, "hidden row") : ""));
        survey.describe(summary);
        texts.describe(summary);
        merged.describe(summary);
    }

    private void add(int number, NavigableMap<Integer, String> cells) {
        StringJoiner line = new StringJoiner(",");
        for (int column = cells.firstKey(); column <= cells.lastKey(); column++) {
            String text = quoted(cells.getOrDefault(column, ""));
            characters += text.length() + 1;
            checkLength(characters);
            line.add(text);
        }
        lines.add(new Line(number, cells.firstKey(), cells.lastKey() + 1, line.toString()));
    }

    /** Every line gets the same width, and the empty columns to the left of the table are left out. */
    private String joined() {
        int start = lines.stream().mapToInt(Line::start).min().orElse(0);
        int end = lines.stream().mapToInt(Line::end).max().orElse(0);
        checkLength(characters + (long) lines.size() * (end - start));
        StringBuilder text = new StringBuilder();
        int written = 0;
        for (Line line : lines) {
            text.append("\n".repeat(line.number() - written - 1))
                    .append(",".repeat(line.start() - start))
                    .append(line.text())
                    .append(",".repeat(end - line.end()))
                    .append('\n');
            written = line.number();
        }
        return text.toString();
    }

    private static String quoted(String cell) {
        String oneLine = cell.replace('\n', ' ').replace('\r', ' ');
        return oneLine.chars().anyMatch(c -> ",\";|\t".indexOf(c) >= 0)
                ? '"' + oneLine.replace("\"", "\"\"") + '"'
                : oneLine;
    }

    private void checkLength(long length) {
        Limits.check(file, "characters in cells", length, Limits.MAX_FILE_BYTES, HEAP_PER_CHARACTER);
    }

    private InputException damaged() {
        return new InputException(
                file, "this workbook is damaged, or of a kind that is not read; save it again as xlsx, or as CSV");
    }
}
