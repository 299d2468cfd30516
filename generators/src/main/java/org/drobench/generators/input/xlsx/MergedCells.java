package org.drobench.generators.input.xlsx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Numbers;

/**
 * Gives the value of a merged range to the rows and columns that it spans. Those that hold nothing of their own only
 * make a cell larger, and stay empty. Text is not spread sideways, where it is a title or heads a group of columns.
 */
final class MergedCells {
    private static final class Range {
        final String name;
        final int top;
        final int bottom;
        final int left;
        final int right;
        String value = "";
        boolean sideways;

        Range(String name) {
            this.name = name;
            String first = name.substring(0, Math.max(0, name.indexOf(':')));
            String last = name.substring(name.indexOf(':') + 1);
            top = Cell.rowOf(first);
            bottom = Cell.rowOf(last);
            left = Cell.columnOf(first);
            right = Cell.columnOf(last);
        }
    }

    private final Deque<Range> waiting;
    private final List<Range> open = new ArrayList<>();
    private final BitSet usedColumns;
    private final Set<String> numbers = new LinkedHashSet<>();
    private final Set<String> texts = new LinkedHashSet<>();

    MergedCells(List<String> ranges, BitSet usedColumns) {
        waiting = ranges.stream()
                .filter(range -> range.contains(":"))
                .map(Range::new)
                .sorted(Comparator.comparingInt(range -> range.top))
                .collect(Collectors.toCollection(ArrayDeque::new));
        this.usedColumns = usedColumns;
    }

    /** Rows come in order, and only those that hold something. */
    void fill(int row, NavigableMap<Integer, String> cells) {
        while (!waiting.isEmpty() && waiting.element().top <= row) {
            Range range = waiting.remove();
            range.value = range.top == row ? cells.getOrDefault(range.left, "") : "";
            range.sideways = cells.size() > 1 && Numbers.isNumber(range.value);
            if (!range.value.isEmpty() && (cells.size() > 1 || range.left == range.right)) {
                open.add(range);
            }
        }
        open.removeIf(range -> range.bottom < row);
        for (Range range : open) {
            int last = range.sideways ? range.right : range.left;
            for (int column = range.left; column >= 0 && column <= last; column = usedColumns.nextSetBit(column + 1)) {
                if (!range.value.equals(cells.put(column, range.value))) {
                    (Numbers.isNumber(range.value) ? numbers : texts).add(range.name);
                }
            }
        }
    }

    void describe(InputSummary summary) {
        if (!texts.isEmpty()) {
            summary.remark("merged cells count in each of their rows: " + InputSummary.firstFew(List.copyOf(texts)));
        }
        if (!numbers.isEmpty()) {
            summary.warn("the number in the merged cells " + InputSummary.firstFew(List.copyOf(numbers))
                    + " counts in full for each of them; if it is their total, unmerge them and give each its share");
        }
    }
}
