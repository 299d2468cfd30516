package org.drobench.generators.format.observed;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.drobench.generators.config.Form;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/** A column with each scenario's probability or frequency. */
final class Weights {
    private static final double SUM_TOLERANCE = 0.005;
    private static final Pattern HEADER =
            Pattern.compile("(.* )?(p|pr|prob|probability|probabilities|likelihood|chance|freq|frequency)\\b.*");

    private Weights() {}

    /** One for each row. A cell may be a percentage. */
    static double[] read(String file, List<Row> rows, int column, NumberColumns numbers, InputSummary summary) {
        rows.forEach(row -> numbers.observe(row.line(), withoutPercent(row, column), column));
        double[] weights = rows.stream()
                .mapToDouble(row -> numbers.amount(row.line(), withoutPercent(row, column), column, "the weight")
                        / whole(row, column))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        if (sum == 0) {
            throw new InputException(file, "every weight is 0; give some scenario a positive one");
        }
        String scaled = "the weights add up to " + Form.rounded(sum, 6);
        boolean shares = Arrays.stream(weights).allMatch(weight -> weight < 1);
        if (shares && Math.abs(sum - 1) > SUM_TOLERANCE) {
            summary.warn(scaled + ", and were scaled to 1; if the rest is a scenario without demand, give it a row");
        } else {
            summary.remark(scaled);
        }
        return weights;
    }

    /** Whether a header speaks of probabilities. */
    static boolean isHeader(String header) {
        return HEADER.matcher(Table.foldHeader(header)).matches();
    }

    /** Whether the cells are fractions or percentages that add up to a whole. */
    static boolean addUpToOne(List<Row> rows, int column) {
        double sum = rows.stream()
                .filter(row -> column < row.cells().size())
                .mapToDouble(row -> Numbers.plain(withoutPercent(row, column).replace(',', '.'))
                                .orElse(Double.NaN)
                        / whole(row, column))
                .sum();
        return Math.abs(sum - 1) <= SUM_TOLERANCE;
    }

    static String unusedProbabilities(String header) {
        return "the column " + Text.quote(header) + " looks like probabilities, but every scenario counts the same;"
                + " set `weight-column` to it, or else rename it or make it the `key-column`";
    }

    private static int whole(Row row, int column) {
        return row.cells().get(column).endsWith("%") ? 100 : 1;
    }

    private static String withoutPercent(Row row, int column) {
        String cell = row.cells().get(column);
        return cell.endsWith("%") ? Text.trim(cell.substring(0, cell.length() - 1)) : cell;
    }
}
