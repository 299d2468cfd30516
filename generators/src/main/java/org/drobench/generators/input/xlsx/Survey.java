package org.drobench.generators.input.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.drobench.generators.input.FaultyCells;
import org.drobench.generators.input.InputSummary;

/** What has to be known of a whole sheet before its first cell is read: its merged ranges, and which results are real. */
final class Survey {
    /** The formulas of one column. */
    private static final class Formulas {
        int count;
        int zeros;
    }

    private final boolean awaitsComputing;
    private final BitSet usedColumns = new BitSet();
    private final Map<Integer, Formulas> formulas = new TreeMap<>();
    private final List<String> zeros = new ArrayList<>();
    private final List<String> mergedRanges;

    Survey(Book book, Book.Sheet sheet) throws IOException, XMLStreamException {
        awaitsComputing = book.awaitsComputing();
        try (SheetReader rows = new SheetReader(book, sheet)) {
            for (SheetReader.Row row = rows.next(); row != null; row = rows.next()) {
                row.cells().forEach(this::add);
            }
            mergedRanges = rows.mergedRanges();
        }
    }

    MergedCells mergedCells() {
        return new MergedCells(mergedRanges, usedColumns);
    }

    /** A writer that cannot compute stores 0 for each formula, unless its user gave it the results. */
    Set<Integer> placeholderColumns() {
        return formulas.entrySet().stream()
                .filter(column -> awaitsComputing && column.getValue().zeros == column.getValue().count)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Warns of the zeros that may be placeholders too. A spreadsheet that does not recalculate saves those as results. */
    void describe(InputSummary summary) {
        boolean mixed = formulas.values().stream().anyMatch(column -> column.zeros > 0 && column.zeros < column.count);
        boolean allZero =
                zeros.size() > 1 && formulas.values().stream().allMatch(column -> column.zeros == column.count);
        if (awaitsComputing ? mixed : allZero) {
            summary.warn("the formulas in " + InputSummary.firstFew(zeros)
                    + " store 0, and may never have been computed; " + FaultyCells.COMPUTE);
        }
    }

    private void add(Cell cell) {
        usedColumns.set(cell.column());
        if (!cell.formula().isEmpty()) {
            Formulas column = formulas.computeIfAbsent(cell.column(), first -> new Formulas());
            column.count++;
            if (cell.isFormulaOfZero()) {
                column.zeros++;
                zeros.add(cell.reference());
            }
        }
    }
}
