package org.drobench.generators.instance;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drobench.model.Action;
import org.drobench.model.Problem;

/**
 * How a problem's instances are written as a matrix, with a row for each action, so that {@code hunt} can change them.
 *
 * @param oneInflation whether one factor gives every late price
 * @param builder throws {@link IllegalArgumentException} if the matrix is no instance
 */
public record MatrixForm(Links links, boolean oneInflation, Function<Matrix, Problem> builder) {
    /** What the entries are, and so what a change has to preserve. But for distances, they are 0 or 1. */
    public enum Links {
        ANY,
        TWO_IN_EACH_COLUMN,
        TWO_IN_EACH_ROW,
        /** Two in each row, or one if its other end is a root, which has no column. */
        ROOTED,
        DISTANCES
    }

    /** An action. */
    public record Row(double cost, double late, List<Double> links) {
        /** The columns whose entries are positive. */
        public int[] touched() {
            return IntStream.range(0, links.size())
                    .filter(column -> links.get(column) > 0)
                    .toArray();
        }
    }

    /**
     * An instance. Its first columns are the elements, and any others are nodes that no scenario demands.
     *
     * @param demands one for each element
     * @param inflation counts only with {@link MatrixForm#oneInflation}
     */
    public record Matrix(List<Row> rows, List<Double> demands, double inflation) {
        int elements() {
            return demands.size();
        }

        List<Action> actions(String prefix) {
            return IntStream.range(0, rows.size())
                    .mapToObj(at -> new Action(
                            prefix + (at + 1), rows.get(at).cost(), rows.get(at).late()))
                    .toList();
        }
    }

    static List<String> names(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }
}
