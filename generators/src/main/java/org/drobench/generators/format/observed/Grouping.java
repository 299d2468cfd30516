package org.drobench.generators.format.observed;

import java.util.List;
import org.drobench.generators.input.InputSummary;

/** Sorts the rows of a log into scenarios by their keys. Rows first fall into groups, of which a scenario may hold several. */
interface Grouping {
    int HEAP_PER_GROUP = 500;

    /** A scenario's first line, and what it is called. */
    record Heading(int line, String label) {}

    /** Groups are numbered from 0, in the order in which they appear. */
    int groupOf(String key, int line);

    /** The scenarios, once every row has been seen. */
    List<Heading> finish(InputSummary summary);

    /** The position of a group's scenario in the list that {@link #finish} gave. */
    int scenarioOf(int group);
}
