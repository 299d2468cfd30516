package org.drobench.generators.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/**
 * The column that a table of places took its names from. It notices a log that speaks of another column, such as of
 * zones 1, 2, 3 where the places are named by their row numbers.
 *
 * @param header empty if the places are numbered
 * @param rivals the columns that might have been meant instead; none if the user chose
 * @param rows of the places, by name
 * @param usedByPlaces if the table is the log itself, the headers that serve the places
 */
public record NameColumn(
        List<String> headers, String header, List<Integer> rivals, Map<String, Row> rows, List<String> usedByPlaces) {
    /** What to add to an error about unknown names. */
    public String hint(Collection<String> logNames) {
        return rivals.stream()
                .filter(column -> holdsAll(owners(column), logNames))
                .map(column -> ". The places are named by " + described() + ", but their column "
                        + Text.quote(headers.get(column)) + " has these names; set `name-column` to it")
                .findFirst()
                .orElse("");
    }

    /** {@code meanings} has, for each name in the log, the place that it was taken for. */
    public void checkJoin(Map<String, String> meanings, Optional<String> logHeader, InputSummary summary) {
        for (int column : rivals) {
            Map<String, List<String>> owners = owners(column);
            if (!holdsAll(owners, meanings.keySet())
                    || meanings.entrySet().stream()
                            .allMatch(meaning ->
                                    List.of(meaning.getValue()).equals(owners.get(Names.fold(meaning.getKey()))))) {
                continue;
            }
            String rival = headers.get(column);
            String text = "its names were looked up in " + described() + " of the places, but their column "
                    + Text.quote(rival)
                    + " gives the same names to other places; set `name-column` to the one that is meant";
            if (logHeader.filter(name -> Table.has(List.of(rival), name)).isPresent()) {
                summary.doubt(text);
            } else if (owners.size() == rows.size()) {
                summary.warn(text);
            }
        }
    }

    private String described() {
        return header.isEmpty() ? "the row numbers" : "the column " + Text.quote(header);
    }

    /** For each cell of a column, the places that have it. */
    private Map<String, List<String>> owners(int column) {
        Map<String, List<String>> owners = new HashMap<>();
        rows.forEach(
                (place, row) -> owners.computeIfAbsent(Names.fold(row.cells().get(column)), cell -> new ArrayList<>())
                        .add(place));
        return owners;
    }

    private static boolean holdsAll(Map<String, List<String>> owners, Collection<String> names) {
        return names.stream().allMatch(name -> owners.containsKey(Names.fold(name)));
    }
}
