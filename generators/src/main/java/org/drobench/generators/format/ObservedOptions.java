package org.drobench.generators.format;

import java.util.Optional;
import org.drobench.generators.input.Separator;

/**
 * How to read a file of observed scenarios. Each component is the spec key of the same name, and each constant its
 * value, in lower case with hyphens. What is empty is detected, or asked for where the file leaves a doubt.
 *
 * @param keyColumn in a log, the header of the column that groups rows into scenarios; in a matrix, of a column of
 *     labels
 * @param elementColumn in a log, the header of the column of names
 * @param skipRows lines to pass over at the top, such as a title above baskets
 */
public record ObservedOptions(
        Optional<Layout> layout,
        Optional<Separator> separator,
        Optional<BlankRows> blankRows,
        Optional<String> keyColumn,
        Optional<String> elementColumn,
        int skipRows,
        Optional<String> encoding) {
    /** How a file holds its scenarios. */
    public enum Layout {
        BASKETS,
        MATRIX,
        LOG
    }

    /** What a blank row before the last scenario means. */
    public enum BlankRows {
        SKIP,
        EMPTY_SCENARIO
    }
}
