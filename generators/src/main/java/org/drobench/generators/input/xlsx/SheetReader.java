package org.drobench.generators.input.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads a sheet one row at a time. Its merged ranges follow its rows, so they are known only after the last. */
final class SheetReader implements AutoCloseable {
    /** {@code cells} are those that hold something, from left to right. */
    record Row(int number, boolean hidden, List<Cell> cells) {}

    private final Xml xml;
    private final boolean awaitsComputing;
    private final List<String> merged = new ArrayList<>();
    private int number;

    SheetReader(Book book, Book.Sheet sheet) throws IOException, XMLStreamException {
        xml = book.open(sheet.part());
        awaitsComputing = book.awaitsComputing();
    }

    /** The next row that holds something; null after the last. */
    @Nullable
    Row next() throws XMLStreamException {
        while (xml.next()) {
            if (xml.is("mergeCell")) {
                merged.add(xml.attribute("ref"));
            } else if (xml.is("row")) {
                String stated = xml.attribute("r");
                number = Cell.checked(
                        Math.max(number + 1, stated.isEmpty() ? 0 : Integer.parseInt(stated)), Cell.LAST_ROW);
                Row row = new Row(number, xml.flag("hidden"), cells());
                if (!row.cells().isEmpty()) {
                    return row;
                }
            }
        }
        return null;
    }

    /** Such as E2:E4. */
    List<String> mergedRanges() {
        return merged;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    private List<Cell> cells() throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        while (xml.nextIn("row")) {
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : Cell.columnOf(reference);
                Cell cell = cell(column);
                if (!cell.isEmpty()) {
                    cells.add(cell);
                }
            }
        }
        return cells;
    }

    private Cell cell(int column) throws XMLStreamException {
        String type = xml.attribute("t");
        String format = xml.attribute("s");
        String formula = "";
        String value = null;
        while (xml.nextIn("c")) {
            if (xml.is("f")) {
                formula = "=" + xml.text();
            } else if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = xml.richText("is");
            }
        }
        // A writer that cannot compute may store the empty text for any formula.
        boolean mayBeEmpty =
                (type.equals("str") || type.equals("inlineStr")) && (!awaitsComputing || formula.contains("\"\""));
        return new Cell(
                number,
                column,
                type,
                format.isEmpty() ? 0 : Integer.parseInt(format),
                formula,
                Objects.requireNonNullElse(value, ""),
                value != null && (mayBeEmpty || !value.isEmpty()));
    }
}
