package org.drobench.harness.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.drobench.harness.table.Cells;
import org.drobench.harness.table.Range;
import org.jspecify.annotations.Nullable;

/** Builds markup. Every method but {@link #raw} treats its arguments as text. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    /** A cell of a sortable table. A figure sorts by its key, and text by itself. */
    record Cell(String text, @Nullable Double key) {
        static final Cell EMPTY = new Cell("", null);

        static Cell of(String text) {
            return new Cell(text, null);
        }

        static Cell count(long count) {
            return new Cell(Long.toString(count), (double) count);
        }

        static Cell number(@Nullable Double value) {
            return value == null ? EMPTY : new Cell(Cells.rounded(value, 4), value);
        }

        static Cell ratio(Optional<Range> ratio) {
            return ratio.map(range -> new Cell(dashed(range.asRatio()), range.high()))
                    .orElse(EMPTY);
        }

        static Cell range(Optional<Range> figure, int digits) {
            return figure.map(range -> new Cell(dashed(range.rounded(digits)), range.high()))
                    .orElse(EMPTY);
        }
    }

    record Column<T>(String title, Function<T, Cell> cell) {}

    static String escape(String text) {
        return Cells.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A formatted range in the page's typography. */
    static String dashed(String range) {
        return range.replace("..", "–").replace("inf", "∞");
    }

    Html raw(String trusted) {
        markup.append(trusted);
        return this;
    }

    Html text(String text) {
        return raw(escape(text));
    }

    /** {@code tag} may carry attributes, and is never a user's text. */
    Html element(String tag, String text) {
        return raw("<" + tag + ">").text(text).raw("</" + tag.split(" ", 2)[0] + ">");
    }

    Html link(String target, String text) {
        return element("a href=\"" + escape(target) + "\"", text);
    }

    /** A sortable table of the first {@code most} rows, without the columns that are empty in all of them. */
    <T> Html table(List<Column<T>> columns, List<T> rows, int most) {
        List<T> shown = rows.subList(0, Math.min(most, rows.size()));
        Map<Column<T>, String> classes = new LinkedHashMap<>();
        for (Column<T> column : columns) {
            List<Cell> cells = shown.stream().map(column.cell).toList();
            int longest =
                    cells.stream().mapToInt(cell -> cell.text.length()).max().orElse(0);
            if (longest > 0) {
                boolean numeric = cells.stream().anyMatch(cell -> cell.key != null);
                classes.put(column, numeric ? " class=\"n\"" : longest > 36 ? " class=\"long\"" : "");
            }
        }
        raw("<div class=\"scroll\" tabindex=\"0\"><table class=\"sortable\"><thead><tr>");
        classes.forEach((column, style) -> raw("<th scope=\"col\"" + style + ">")
                .element("button", column.title)
                .raw("</th>"));
        raw("</tr></thead><tbody>\n");
        for (T row : shown) {
            raw("<tr>");
            classes.forEach((column, style) -> {
                Cell cell = column.cell.apply(row);
                Double key = cell.key;
                String exact = key == null ? "" : Double.isFinite(key) ? Cells.rounded(key, 8) : "Infinity";
                element(
                        "td" + style + (key == null || exact.equals(cell.text) ? "" : " data-key=\"" + exact + "\""),
                        cell.text);
            });
            raw("</tr>\n");
        }
        raw("</tbody></table></div>\n");
        return rows.size() > most
                ? element(
                        "p class=\"note\"",
                        "The first " + most + " of " + rows.size() + " rows. runs.csv has every run.")
                : this;
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
